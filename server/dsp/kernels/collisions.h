#pragma once

#include <span>

#include "dsp/glide.h"
#include "dsp/kernels/chunk.h"
#include "dsp/kernels/white_noise.h"

namespace footfall::dsp {

/// Noise under an envelope that random collisions raise and that decays between them.
struct alignas(32) Collisions {
  ChunkMatrix kick_to_level{};  ///< Row `i`: the envelope after a kick at frame `i` of a chunk.
  Chunk level_to_level{};       ///< The envelope after a level of 1 just before the chunk.
  float level = 0.0F;
  /// A collision's size is `smallest + spread * u⁴` for a uniform `u`: many small, a few large.
  float smallest = 1.0F;
  float spread = 0.0F;
  NoiseStream noise;

  /// `keep` is the share of the envelope that is left after one frame.
  void set_decay(float keep) noexcept;
};

/// Overwrites a whole block. Each frame has a collision with `probability`, scaled by `strength`.
void render_collisions(Collisions& collisions, float probability, Ramp strength,
                       std::span<float> out) noexcept;

}  // namespace footfall::dsp
