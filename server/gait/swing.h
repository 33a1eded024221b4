#pragma once

#include <optional>

#include "gait/stream_clock.h"

namespace footfall::gait {

/// Follows one swing of a foot by its acceleration, in m/s² and less gravity. That has two humps:
/// the push-off, and the braking before the heel lands. Both may end in a jolt, so a landing is
/// the jolt, or the sudden end, of the second.
class Swing {
 public:
  /// Returns the strength of a landing.
  std::optional<float> add(float motion, float jolt, double time_s) noexcept;
  /// The foot is on the ground after all.
  void cancel() noexcept { phase_ = Phase::kStanding; }

 private:
  enum class Phase { kStanding, kPushing, kFlying };

  [[nodiscard]] bool has_landed(float motion, float jolt, double time_s) const noexcept;

  Phase phase_ = Phase::kStanding;
  double began_s_ = kLongAgoS;
  double pushed_s_ = kLongAgoS;
  double landed_s_ = kLongAgoS;
  float peak_ = 0.0F;  ///< Of the hump that the foot is in.
  float trough_ = 0.0F;
  float usual_braking_ = 0.0F;
};

}  // namespace footfall::gait
