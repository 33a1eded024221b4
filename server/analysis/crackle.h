#pragma once

#include "analysis/specimens.h"
#include "footsteps/recipe.h"

namespace footfall::analysis {

/// The kurtosis of a step above 2 kHz with its envelope divided out, over that of Gaussian noise: 1
/// for a hiss, and more as grains stand apart.
[[nodiscard]] float crackle_of(View step, float rate_hz);

/// Grains that make a parametric layer crackle as the specimens do, found by playing it. Real
/// grains differ in size far more than Cook's, so N alone would not sound right.
[[nodiscard]] models::Particles::Parameters fit_grains(footsteps::LayerRecipe layer,
                                                       const Specimens& specimens,
                                                       const Density& density);

}  // namespace footfall::analysis
