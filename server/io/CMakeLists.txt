pkg_check_modules(DEVICES REQUIRED IMPORTED_TARGET portaudio-2.0 sndfile)
footfall_layer(io USES protocol dsp gait engine control
               LIBRARIES PkgConfig::DEVICES Threads::Threads ${CMAKE_DL_LIBS})
