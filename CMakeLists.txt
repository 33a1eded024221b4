cmake_minimum_required(VERSION 3.22)
project(footfall VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Footstep synthesis and ambisonic soundscapes for VR labs")

option(FOOTFALL_TESTS "Build the tests and benchmarks" ON)

include(cmake/toolchain.cmake)
include(cmake/sanitizers.cmake)
include(cmake/layers.cmake)

# In dependency order: a layer may use only those above it.
foreach(folder
    protocol
    server/dsp
    server/models
    server/gait
    server/footsteps
    server/soundscape
    server/spatial
    server/engine
    server/analysis
    server/config
    server/control
    server/io
    clients/sender
    server/cli)
  add_subdirectory(${folder})
endforeach()

if(FOOTFALL_SANITIZERS)
  footfall_compile_quickly(footfall_config footfall_control footfall_io footfall_sender)
  # The kernels keep arrays of vectors in registers only once their loops are unrolled.
  target_compile_options(footfall_dsp PRIVATE -O2)
endif()

include(cmake/install.cmake)

if(FOOTFALL_TESTS)
  enable_testing()
  add_subdirectory(tests)
  include(cmake/lint.cmake)
  footfall_gather_for_lint()
endif()
