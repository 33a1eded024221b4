pkg_check_modules(DEVICES REQUIRED IMPORTED_TARGET jack portaudio-2.0 sndfile)
find_library(CIVETWEB civetweb REQUIRED)
pkg_check_modules(QRENCODE REQUIRED IMPORTED_TARGET libqrencode)
footfall_layer(io USES protocol dsp gait engine control
               LIBRARIES PkgConfig::DEVICES PkgConfig::QRENCODE ${CIVETWEB} Threads::Threads ${CMAKE_DL_LIBS})
