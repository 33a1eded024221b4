find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json REQUIRED)
footfall_layer(config USES protocol dsp footsteps soundscape spatial engine
               LIBRARIES tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json)
