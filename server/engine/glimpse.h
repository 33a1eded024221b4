#pragma once

#include "dsp/fixed_vector.h"
#include "engine/setup.h"

namespace footfall::engine {

/// What a display shows of one moment. It has no bearing on the sound.
struct Glimpse {
  static constexpr float kPerS = 50.0F;

  std::array<float, 2> forces{};  ///< Walker 1's.
  Vec3 walker;
  Vec3 distractor;
  dsp::FixedVector<Vec3, kMaxSources> sources;           ///< From source 2.
  dsp::FixedVector<float, spatial::kMaxChannels> peaks;  ///< Since the glimpse before.
};

}  // namespace footfall::engine
