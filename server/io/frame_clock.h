#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <limits>

namespace footfall::io {

/// Turns the time at which a message arrives into the first frame that is sure not to have been
/// rendered yet. Messages then keep their spacing to within a frame or two, wherever in a block
/// they arrive, and however the device bunches its calls.
class FrameClock {
 public:
  explicit FrameClock(double sample_rate_hz) : sample_rate_hz_(sample_rate_hz) {}

  /// A call that began at `time_s` has rendered up to `next_frame`. Audio thread.
  void mark(double time_s, std::int64_t next_frame) noexcept {
    // A call can be late but never early, so the greatest lead of late is the true one. Forgetting
    // it after two windows follows a card that drifts, or that has lost time in an underrun.
    if (time_s - window_start_s_ > kWindowS) {
      window_start_s_ = time_s;
      lead_before_ = lead_now_;
      lead_now_ = kNoLead;
    }
    lead_now_ = std::max(lead_now_, next_frame - time_s * sample_rate_hz_);
    lead_.store(std::max(lead_now_, lead_before_), std::memory_order_relaxed);
    next_frame_.store(next_frame, std::memory_order_relaxed);
  }

  /// Any thread. While the device is stalled, so is this.
  [[nodiscard]] std::int64_t frame_at(double time_s) const noexcept {
    const auto rendered = static_cast<double>(next_frame_.load(std::memory_order_relaxed));
    const double frame = time_s * sample_rate_hz_ + lead_.load(std::memory_order_relaxed);
    return static_cast<std::int64_t>(
        std::clamp(frame, rendered, rendered + kWindowS * sample_rate_hz_));
  }

 private:
  static constexpr double kWindowS = 0.25;
  static constexpr double kNoLead = std::numeric_limits<double>::lowest();

  double sample_rate_hz_;
  double window_start_s_ = 0.0;
  double lead_now_ = kNoLead;
  double lead_before_ = kNoLead;
  std::atomic<double> lead_ = kNoLead;
  std::atomic<std::int64_t> next_frame_ = 0;
};

}  // namespace footfall::io
