find_package(spdlog REQUIRED)
find_package(nlohmann_json REQUIRED)
footfall_layer(control USES protocol engine config LIBRARIES spdlog::spdlog nlohmann_json::nlohmann_json)
