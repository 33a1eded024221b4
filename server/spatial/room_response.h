#pragma once

#include <vector>

#include "dsp/random.h"
#include "protocol/geometry.h"

namespace footfall::spatial {

using Responses = std::vector<std::vector<float>>;

/// A room, by what an acoustician would measure of it.
struct Room {
  Vec3 size_m{8.0F, 6.0F, 3.0F};
  /// The time to fall by 60 dB at 125 Hz, at 1 kHz and at 8 kHz.
  float low_decay_s = 0.8F;
  float decay_s = 0.6F;
  float high_decay_s = 0.3F;
  /// The share of each reflection that is smeared: 0 for bare walls, 1 for a forest.
  float scattering = 0.3F;
};

// Both return `count` responses that are decorrelated, and that hold an energy of 1 between them.

/// The direct sound is left out, since the panner plays it.
[[nodiscard]] Responses generate_responses(const Room& room, int count, float sample_rate_hz,
                                           dsp::Seed seed);

/// Takes the measured channels in turn. Each one that is used again goes through all-pass filters
/// of its own, which keep its colour.
[[nodiscard]] Responses spread_responses(const Responses& measured, int count, float sample_rate_hz,
                                         dsp::Seed seed);

}  // namespace footfall::spatial
