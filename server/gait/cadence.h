#pragma once

#include <algorithm>

#include "dsp/units.h"
#include "gait/stream_clock.h"

namespace footfall::gait {

inline constexpr float kOrdinaryStepS = 0.6F;

/// People break into a run at about 140 steps a minute (Hansen et al., 2017).
inline constexpr float kRunningStepS = 60.0F / 145.0F;

/// How much harder than in an ordinary walk the feet land when a step takes `step_s`.
[[nodiscard]] inline float effort(float step_s) noexcept {
  constexpr float kBriskStepS = 0.5F;
  constexpr float kFullRunStepS = 0.33F;
  return 1.0F + 0.4F * dsp::smoothstep((kBriskStepS - step_s) / (kBriskStepS - kFullRunStepS));
}

/// The time that a step takes, learnt from the landings of both feet.
class Cadence {
 public:
  void land(double time_s) noexcept {
    const auto gap_s = static_cast<float>(time_s - last_s_);
    if (gap_s < kTogetherS) return;
    if (gap_s > kStoppedS) {
      step_s_ = 0.0F;
    } else {
      step_s_ = step_s_ > 0.0F ? 0.5F * (step_s_ + gap_s) : gap_s;
    }
    last_s_ = time_s;
  }

  /// That of an ordinary walk, for a walker who is only now setting off.
  [[nodiscard]] float step_s(double time_s) const noexcept {
    return walking(time_s) ? step_s_ : kOrdinaryStepS;
  }
  [[nodiscard]] float steps_per_minute(double time_s) const noexcept {
    return walking(time_s) ? 60.0F / step_s_ : 0.0F;
  }

 private:
  /// Two feet that land this close together are one jump.
  static constexpr float kTogetherS = 0.08F;
  static constexpr float kStoppedS = 2.5F;

  [[nodiscard]] bool walking(double time_s) const noexcept {
    return step_s_ > 0.0F && time_s - last_s_ <= kStoppedS;
  }

  double last_s_ = kLongAgoS;
  float step_s_ = 0.0F;
};

}  // namespace footfall::gait
