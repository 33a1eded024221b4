#pragma once

#include <span>

#include "dsp/glide.h"
#include "dsp/kernels/white_noise.h"

namespace footfall::dsp {

/// Noise under an envelope that random collisions raise and that decays between them.
struct Collisions {
  float keep = 0.0F;  ///< The share of the envelope that is left after one frame.
  float level = 0.0F;
  /// A collision's size is `smallest + spread * u⁴` for a uniform `u`: many small, a few large.
  float smallest = 1.0F;
  float spread = 0.0F;
  NoiseStream noise;
};

/// Overwrites a whole block. Each frame has a collision with `probability`, scaled by `strength`.
void render_collisions(Collisions& collisions, float probability, Ramp strength,
                       std::span<float> out) noexcept;

}  // namespace footfall::dsp
