file(GLOB target_sources CONFIGURE_DEPENDS targets/*.cpp)
add_library(fuzz_targets OBJECT ${target_sources})
target_link_libraries(fuzz_targets PUBLIC footfall_sender)

footfall_tests(fuzz_targets)

# scripts/fuzz sets this, along with the compiler and its flags. libFuzzer brings the `main`.
if(FOOTFALL_FUZZ)
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE fuzz_targets)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
