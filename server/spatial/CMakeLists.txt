find_package(Eigen3 REQUIRED)
pkg_check_modules(MYSOFA REQUIRED IMPORTED_TARGET libmysofa)
find_file(DEFAULT_SOFA MIT_KEMAR_normal_pinna.sofa PATHS /usr/share/libmysofa REQUIRED)

footfall_layer(spatial USES protocol dsp LIBRARIES Eigen3::Eigen PkgConfig::MYSOFA)
target_compile_definitions(footfall_spatial PRIVATE FOOTFALL_DEFAULT_SOFA="${DEFAULT_SOFA}")
