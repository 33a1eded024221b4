footfall_layer(soundscape USES protocol dsp models)
