pkg_check_modules(LIBLO REQUIRED IMPORTED_TARGET liblo)
footfall_layer(protocol LIBRARIES PkgConfig::LIBLO)
