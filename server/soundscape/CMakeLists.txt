pkg_check_modules(SOUND_FILES REQUIRED IMPORTED_TARGET sndfile soxr)
footfall_layer(soundscape USES protocol dsp models LIBRARIES PkgConfig::SOUND_FILES)
