#pragma once

#include <array>
#include <cstdint>

#include "dsp/fixed_vector.h"

namespace footfall::gait {

/// The force and the strength of an ordinary walking step. The rest of the scale is for harder
/// ones.
inline constexpr float kOrdinaryStrength = 0.7F;

struct Touch {
  enum class Kind : std::uint8_t {
    kHeelDown,  ///< A contact begins, heel first.
    kToeDown,   ///< A contact begins on the forefoot. No `kRoll` follows.
    kRoll,      ///< The forefoot follows the heel down.
    kUp,        ///< The contact ends.
  };

  Kind kind = Kind::kHeelDown;
  int frame = 0;  ///< Within the block.
  /// How fast the foot meets the ground, from 0 to 1.5. A stamp is 1; only a jump is more.
  float strength = 0.0F;
};

/// What one foot does to the ground during one block: all that a surface is told.
struct Tread {
  /// The ground reaction force at the end of the block, from 0 to 1.5 on the same scale. It is
  /// smooth whatever the sensor's rate, and exactly 0 in the air.
  float force = 0.0F;
  float slide_m_per_s = 0.0F;
  dsp::FixedVector<Touch, 4> touches;  ///< In order of time.
};

/// Left, then right.
using Treads = std::array<Tread, 2>;

}  // namespace footfall::gait
