find_package(benchmark REQUIRED)
add_executable(protocol_bench main.cpp)
target_link_libraries(protocol_bench PRIVATE footfall_protocol benchmark::benchmark_main)
