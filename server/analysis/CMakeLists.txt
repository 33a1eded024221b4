find_package(Eigen3 REQUIRED)
footfall_layer(analysis USES protocol dsp models footsteps soundscape LIBRARIES Eigen3::Eigen)
