find_package(CLI11 REQUIRED)
footfall_layer(cli USES protocol analysis config control io sender LIBRARIES CLI11::CLI11)
target_compile_definitions(footfall_cli PRIVATE FOOTFALL_VERSION="${PROJECT_VERSION}")
# One batch, and a quick one: CLI11 is a large header, and nothing here is in a hurry.
set_target_properties(footfall_cli PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
footfall_compile_quickly(footfall_cli)

add_executable(footfall main.cpp)
target_link_libraries(footfall PRIVATE footfall_cli)
set_target_properties(footfall PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
