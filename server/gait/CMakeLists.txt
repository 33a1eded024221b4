footfall_layer(gait USES protocol dsp)
