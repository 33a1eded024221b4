#pragma once

#include <array>

#include "gait/stream_clock.h"

namespace footfall::gait {

/// Finds steps in the rise and fall of the whole body, which bounces once a step (Zijlstra and
/// Hof, 2003). A phone in a pocket feels that, and so does a plate under both feet.
class Bounce {
 public:
  /// `load` is the upward force or acceleration, as a share of that at rest. True for a step.
  bool add(float load, float period_s, double time_s) noexcept;

  /// Of the latest step.
  [[nodiscard]] float strength() const noexcept { return strength_; }
  /// Whether the latest step followed another as closely as in a walk. A sway is slower.
  [[nodiscard]] bool in_stride() const noexcept { return in_stride_; }

 private:
  std::array<float, 3> smoothed_{1.0F, 1.0F, 1.0F};
  float trend_ = 1.0F;
  float depth_ = 0.0F;  ///< The mean size of the bounce.
  float lowest_ = 0.0F;
  float usual_dip_ = 0.0F;
  double stepped_s_ = kLongAgoS;
  float step_s_ = 0.0F;
  float strength_ = 0.0F;
  bool in_stride_ = false;
};

}  // namespace footfall::gait
