find_package(spdlog REQUIRED)
footfall_layer(control USES protocol engine config LIBRARIES spdlog::spdlog)
