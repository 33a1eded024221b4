#pragma once

#include "analysis/spectrum.h"
#include "footsteps/recipe.h"

namespace footfall::analysis {

inline constexpr float kResynthesisRateHz = 48000.0F;

/// The beginning of an ordinary step, as the engine would play it.
[[nodiscard]] Series play_step(const footsteps::Surface& surface, dsp::Seed seed, double length_s);

/// Of some ordinary steps.
[[nodiscard]] Spectrum played_spectrum(const footsteps::Surface& surface, double length_s);

}  // namespace footfall::analysis
