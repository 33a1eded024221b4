#pragma once

#include "gait/cadence.h"

namespace footfall::gait {

/// Tells where steps begin in the level of a microphone, and learns how loud they usually are.
///
/// A step on gravel is a swell full of clicks, and one on wood is a heel and then a toe. So the
/// gate looks at a smoothed level, opens as that climbs out of a valley, and cannot open again
/// until it has fallen and most of a step's time has passed.
class Gate {
 public:
  /// True where a step begins. Nothing at or below `echo` can be one.
  bool add(float level, float echo, float elapsed_s) noexcept;

  /// The level just now over that of a usual step; 0 while the gate is shut.
  [[nodiscard]] float share_of_usual() const noexcept;

 private:
  [[nodiscard]] bool opens() const noexcept;

  double time_s_ = 0.0;
  double opened_s_ = kLongAgoS;
  Cadence cadence_;
  bool open_ = false;
  float smoothed_ = 0.0F;
  float mean_ = 0.0F;
  float valley_ = 0.0F;  ///< Between steps, the noise.
  float peak_ = 0.0F;    ///< Of the latest step.
  float usual_peak_ = 0.0F;
};

}  // namespace footfall::gait
