#pragma once

#include "gait/footwork.h"
#include "gait/step_shape.h"
#include "gait/stream_clock.h"

namespace footfall::gait {

/// Plays step shapes, for a foot of which we know only when it lands.
class GeneratedFoot {
 public:
  void land(const StepShape& shape, double time_s, Footwork& work) noexcept;
  void lift(double time_s, Footwork& work) noexcept;

  /// Adds the touches due before `time_s`, and returns the force then.
  float advance(double time_s, Footwork& work) noexcept;

  [[nodiscard]] bool down() const noexcept { return down_; }
  [[nodiscard]] bool held() const noexcept { return down_ && shape_.held(); }
  [[nodiscard]] bool idle() const noexcept { return !down_ && leftover_ == 0.0F; }
  [[nodiscard]] double landed_s() const noexcept { return landed_s_; }

 private:
  StepShape shape_;
  double landed_s_ = kLongAgoS;
  bool down_ = false;
  bool rolled_ = false;
  /// The force at which the last contact was cut short. It fades, so that there is no jump.
  float leftover_ = 0.0F;
  double cut_s_ = kLongAgoS;
};

}  // namespace footfall::gait
