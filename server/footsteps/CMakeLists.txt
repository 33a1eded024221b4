footfall_layer(footsteps USES dsp models gait)
