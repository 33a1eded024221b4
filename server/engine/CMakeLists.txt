footfall_layer(engine USES protocol dsp gait footsteps soundscape spatial)
