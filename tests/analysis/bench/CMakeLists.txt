add_executable(analysis_bench main.cpp)
target_include_directories(analysis_bench PRIVATE ..)
target_link_libraries(analysis_bench PRIVATE footfall_analysis)
