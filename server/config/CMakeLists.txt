find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json REQUIRED)
footfall_layer(config USES protocol dsp footsteps soundscape spatial engine
               LIBRARIES tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json)
target_compile_definitions(footfall_config PRIVATE FOOTFALL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
