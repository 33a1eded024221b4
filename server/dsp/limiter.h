#pragma once

#include <limits>
#include <span>

#include "dsp/block.h"

namespace footfall::dsp {

/// The last guard: nothing leaves it above its ceilings, or not finite. All channels share one
/// gain, so nothing moves in the room. It looks ahead only within the block, and adds no latency.
class Limiter {
 public:
  struct Ceilings {
    float channel = 0.98F;
    /// For the sum of all channels' magnitudes, which bounds the pressure that they can make.
    float sum = std::numeric_limits<float>::infinity();
  };

  Limiter(Timing timing, Ceilings ceilings) noexcept;

  /// Audio thread.
  void process(std::span<Block> channels) noexcept;

  [[nodiscard]] float gain() const noexcept { return gain_; }

 private:
  [[nodiscard]] float allowed_gain(float largest, float sum) const noexcept;
  [[nodiscard]] Block allowed_gains(std::span<const Block> channels) const noexcept;

  Timing timing_;
  Ceilings ceilings_;
  float release_;
  float gain_ = 1.0F;
  int hold_frames_ = 0;
};

}  // namespace footfall::dsp
