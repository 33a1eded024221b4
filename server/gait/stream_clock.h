#pragma once

#include <algorithm>

namespace footfall::gait {

/// Earlier than anything that has happened.
inline constexpr double kLongAgoS = -1e9;

/// A stream that has been silent for this long has stopped.
inline constexpr double kStreamTimeoutS = 0.25;

/// A stream's rate, learnt from its arrivals. A network bunches samples that were taken evenly, so
/// filters and slopes use the mean period and never the latest gap.
class StreamClock {
 public:
  void tick(double time_s) noexcept {
    if (live(time_s)) {
      gaps_ = std::min(gaps_ + 1, kGapsAveraged);
      mean_gap_s_ += (static_cast<float>(time_s - last_s_) - mean_gap_s_) / gaps_;
    }
    last_s_ = time_s;
  }

  [[nodiscard]] bool started() const noexcept { return last_s_ != kLongAgoS; }
  [[nodiscard]] bool live(double time_s) const noexcept {
    return time_s - last_s_ <= kStreamTimeoutS;
  }
  [[nodiscard]] double last_s() const noexcept { return last_s_; }
  [[nodiscard]] float period_s() const noexcept { return std::max(mean_gap_s_, kShortestPeriodS); }

 private:
  static constexpr int kGapsAveraged = 64;
  static constexpr float kShortestPeriodS = 1e-4F;

  double last_s_ = kLongAgoS;
  float mean_gap_s_ = 0.01F;
  int gaps_ = 0;
};

/// Moves `value` towards `target` as a one-pole filter would in `elapsed_s`. This is the backward
/// Euler rule, which needs no exponential and is stable at any rate.
template <typename T>
void approach(T& value, T target, float elapsed_s, float time_constant_s) noexcept {
  value = value + (target - value) * (elapsed_s / (elapsed_s + time_constant_s));
}

}  // namespace footfall::gait
