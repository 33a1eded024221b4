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
  # Highway includes a kernel's file once for each instruction set.
  file(GLOB kernels CONFIGURE_DEPENDS kernels/*.cpp)
  set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

  add_library(footfall_${name} STATIC ${sources})
  list(TRANSFORM LAYER_USES PREPEND footfall_)
  target_include_directories(footfall_${name} PUBLIC ${include_root})
  target_link_libraries(footfall_${name} PUBLIC ${LAYER_USES} fmt::fmt PRIVATE ${LAYER_LIBRARIES})
endfunction()
