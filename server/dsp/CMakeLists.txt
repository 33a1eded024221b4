pkg_check_modules(HWY REQUIRED IMPORTED_TARGET libhwy)
footfall_layer(dsp LIBRARIES PkgConfig::HWY)
