cmake_minimum_required(VERSION 3.22)
project(footfall VERSION 0.1.0 LANGUAGES C CXX)

option(FOOTFALL_TESTS "Build the tests and benchmarks" ON)

include(cmake/toolchain.cmake)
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
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

if(FOOTFALL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
