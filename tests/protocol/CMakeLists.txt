footfall_tests(footfall_protocol)
add_subdirectory(bench)
