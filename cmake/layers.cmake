# footfall_layer(NAME [USES layer...] [LIBRARIES target...])
#
# Makes the current folder the library `footfall_NAME`. Its headers are found as "NAME/file.h"
# through a link that only the layer's users are given, so an include that points the wrong way
# does not compile.
function(footfall_layer name)
  cmake_parse_arguments(LAYER "" "" "USES;LIBRARIES" ${ARGN})
  set(include_root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${include_root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_root}/${name} SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(footfall_${name} STATIC ${sources})
  footfall_batch_kernels(${name})
  list(TRANSFORM LAYER_USES PREPEND footfall_)
  target_include_directories(footfall_${name} PUBLIC ${include_root})
  target_link_libraries(footfall_${name} PUBLIC ${LAYER_USES} fmt::fmt PRIVATE ${LAYER_LIBRARIES})
endfunction()

# Highway includes a kernel's file once for each instruction set, so kernels cannot join the layer's
# other batches. They get one of their own.
function(footfall_batch_kernels layer)
  file(GLOB kernels RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS kernels/*.cpp)
  if(NOT kernels OR NOT FOOTFALL_UNITY)
    return()
  endif()
  set(batch ${layer}_kernels.cxx)
  list(TRANSFORM kernels REPLACE ".+" "#include \"${layer}/\\0\"\n" OUTPUT_VARIABLE lines)
  list(JOIN lines "" includes)
  set(file ${PROJECT_BINARY_DIR}/layers/${layer}/${batch})
  configure_file(${PROJECT_SOURCE_DIR}/cmake/kernels.cpp.in ${file} @ONLY)
  target_sources(footfall_${layer} PRIVATE ${file})
  set_source_files_properties(${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  set_source_files_properties(${kernels} PROPERTIES HEADER_FILE_ONLY ON)
endfunction()
