#pragma once

#include "dsp/fixed_vector.h"
#include "gait/tread.h"

namespace footfall::gait {

inline constexpr float kGreatestStrength = 1.5F;

/// A force below this is no force.
inline constexpr float kNoForce = 1e-3F;

/// From heel strike to foot flat is about 8% of a walking stride (Perry, 1992).
inline constexpr float kOrdinaryRollS = 0.095F;

/// A touch that has not yet been given its frame.
struct TimedTouch {
  Touch::Kind kind = Touch::Kind::kHeelDown;
  double time_s = 0.0;
  float strength = 0.0F;
};

/// The touches that one foot has made since the last block.
using Footwork = dsp::FixedVector<TimedTouch, 8>;

[[nodiscard]] constexpr bool lands(Touch::Kind kind) noexcept {
  return kind == Touch::Kind::kHeelDown || kind == Touch::Kind::kToeDown;
}

}  // namespace footfall::gait
