#pragma once

#include <vector>

#include "models/parametric_noise.h"
#include "models/step_envelope.h"

// The layers that come from recordings. docs/analysis.md describes every field.

namespace footfall::footsteps {

struct ParametricRecipe {
  models::Breakpoints envelope;
  models::ParametricNoise::Colour colour;
  models::Particles::Parameters grains = models::ParametricNoise::kSmooth;
  /// The envelope is read at the step's strength to this power.
  float speed_by_force = 0.5F;
  /// 0 gives every step the same energy; 1 makes its amplitude follow its strength.
  float gain_by_force = 0.0F;
};

/// Recorded steps, each cut at its onset.
struct Takes {
  static constexpr float kRateHz = 48000.0F;
  static constexpr std::size_t kMost = 256;

  std::vector<std::vector<float>> steps;
};

struct RecordedRecipe {
  /// Its surface owns them. A step takes on a changed surface before the old one is freed.
  const Takes* takes = nullptr;
};

}  // namespace footfall::footsteps
