pkg_check_modules(HWY REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(KISSFFT REQUIRED IMPORTED_TARGET kissfft-float)
footfall_layer(dsp LIBRARIES PkgConfig::HWY PkgConfig::KISSFFT)
