find_package(benchmark REQUIRED)
find_library(STK stk REQUIRED)
pkg_check_modules(SPATIALAUDIO REQUIRED IMPORTED_TARGET spatialaudio)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks ${sources})
target_link_libraries(benchmarks PRIVATE test_support footfall_analysis footfall_io
                      benchmark::benchmark ${STK} PkgConfig::SPATIALAUDIO)
add_dependencies(benchmarks footfall)
