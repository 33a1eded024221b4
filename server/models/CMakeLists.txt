pkg_check_modules(HWY REQUIRED IMPORTED_TARGET libhwy)
footfall_layer(models USES dsp LIBRARIES PkgConfig::HWY)
