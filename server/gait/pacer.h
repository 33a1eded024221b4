#pragma once

#include <optional>

#include "dsp/random.h"
#include "gait/cadence.h"
#include "gait/tread.h"

namespace footfall::gait {

/// Times the steps of a walker who walks by itself. Each strays a little from a strict beat, and
/// the beat never does, so that the mean cadence is exact.
class Pacer {
 public:
  struct Step {
    double time_s;
    float strength;
  };

  explicit Pacer(dsp::Seed seed) noexcept : random_(seed) {}

  /// A walker who stands sets off at `time_s`. One who walks keeps its place in the step, so that a
  /// slider may send its cadence as often as it likes.
  void set(float steps_per_minute, double time_s) noexcept {
    const double step_s = steps_per_minute > 0.0F ? 60.0 / steps_per_minute : 0.0;
    if (walking()) {
      beat_s_ = time_s + (beat_s_ - time_s) * step_s / step_s_;
    } else {
      beat_s_ = time_s;
      stray_steps_ = 0.0F;
    }
    step_s_ = step_s;
  }

  /// The next step, if it lands before `time_s`.
  [[nodiscard]] std::optional<Step> take_before(double time_s) noexcept {
    const double due_s = beat_s_ + stray_steps_ * step_s_;
    if (!walking() || due_s >= time_s) return std::nullopt;
    beat_s_ += step_s_;
    stray_steps_ = random_.uniform(-kStraySteps, kStraySteps);
    return Step{due_s, kOrdinaryStrength * effort(step_s()) * random_.uniform(0.9F, 1.1F)};
  }

  [[nodiscard]] bool walking() const noexcept { return step_s_ > 0.0; }
  [[nodiscard]] float step_s() const noexcept { return static_cast<float>(step_s_); }

 private:
  /// Makes step times vary by 2%, as healthy people's do (Hausdorff, 2007).
  static constexpr float kStraySteps = 0.025F;

  dsp::Random random_;
  double step_s_ = 0.0;
  double beat_s_ = 0.0;
  float stray_steps_ = 0.0F;
};

}  // namespace footfall::gait
