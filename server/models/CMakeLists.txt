footfall_layer(models USES dsp)
