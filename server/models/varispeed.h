#pragma once

#include <array>
#include <span>

namespace footfall::models {

/// Plays a stream at any speed, through a Catmull-Rom spline. It starts on the stream's first
/// sample, with no delay.
class Varispeed {
 public:
  /// Overwrites `out`. `speed` is in samples of the stream for each frame, and `next()` gives them.
  template <typename Next>
  void render(float speed, Next next, std::span<float> out) noexcept {
    for (float& sample : out) {
      for (int due = static_cast<int>(phase_); due > 0; --due) {
        taps_ = {taps_[1], taps_[2], taps_[3], next()};
        phase_ -= 1.0F;
      }
      const auto [before, from, to, after] = taps_;
      const float cubic = 3.0F * (from - to) + after - before;
      const float square = 2.0F * before - 5.0F * from + 4.0F * to - after;
      sample = from + 0.5F * phase_ * (to - before + phase_ * (square + phase_ * cubic));
      phase_ += speed;
    }
  }

 private:
  std::array<float, 4> taps_{};
  float phase_ = 3.0F;  ///< Past the second tap. It takes three samples to fill them that far.
};

}  // namespace footfall::models
