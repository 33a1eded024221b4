add_executable(soak main.cpp)
target_link_libraries(soak PRIVATE test_support footfall_control)
add_dependencies(soak footfall)
