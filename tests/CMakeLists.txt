find_package(GTest REQUIRED)
pkg_check_modules(HWY REQUIRED IMPORTED_TARGET libhwy)
find_package(Eigen3 REQUIRED)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC footfall_dsp footfall_protocol GTest::gmock PkgConfig::HWY
                      PRIVATE Eigen3::Eigen PkgConfig::SNDFILE ${CMAKE_DL_LIBS})
target_compile_definitions(test_support PRIVATE FOOTFALL_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           FOOTFALL_PROGRAM="${PROJECT_BINARY_DIR}/footfall")

# A sanitized build only shows that the benchmarks and other tools link.
if(FOOTFALL_SANITIZERS)
  add_compile_options(-O0)
endif()

# footfall_tests([target...]): the current folder's files become the program `FOLDER_tests`, and
# its tests get the label FOLDER.
function(footfall_tests)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${folder}_tests ${sources})
  footfall_compile_quickly(${folder}_tests)
  target_link_libraries(${folder}_tests PRIVATE test_support GTest::gtest_main ${ARGN})
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       PROPERTIES LABELS ${folder} TIMEOUT 300)
endfunction()

# footfall_node_tests(PREFIX [property value...]): each NAME.test.js becomes the test PREFIX.NAME.
function(footfall_node_tests prefix)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB files CONFIGURE_DEPENDS *.test.js)
  foreach(file ${files})
    get_filename_component(name ${file} NAME_WE)
    add_test(NAME ${prefix}.${name} COMMAND node --test-reporter=spec ${file})
    set_tests_properties(${prefix}.${name} PROPERTIES ENVIRONMENT FOOTFALL=$<TARGET_FILE:footfall>
                         LABELS ${folder} TIMEOUT 300 ${ARGN})
  endforeach()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
