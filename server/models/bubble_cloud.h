#pragma once

#include "dsp/random.h"
#include "models/bubbles.h"

namespace footfall::models {

/// Bubbles of random sizes, born at Poisson times (van den Doel, 2005). A few a second are drips,
/// and a thousand are a splash.
class BubbleCloud {
 public:
  struct Parameters {
    float bubbles_per_s = 100.0F;
    /// Every octave of it gets as many bubbles, and as much energy.
    dsp::Range radius_m{0.001F, 0.004F};
    dsp::Range rise{0.02F, 0.12F};
    /// 0 gives every bubble the same energy; at 1 most are deep and faint, and a few stand out.
    float unevenness = 0.5F;
  };

  BubbleCloud(dsp::Timing timing, dsp::Seed seed) noexcept
      : bubbles_(timing), random_(seed), block_s_(timing.block_s()), wait_(random_.exponential()) {}

  void set(const Parameters& parameters) noexcept { parameters_ = parameters; }

  /// Traps one bubble at the start of the next block, whose amplitude is `amplitude`.
  void trap(float amplitude) noexcept;

  /// Overwrites a block. At an `activity` of 1 its RMS is `level`, whatever the parameters; less
  /// activity makes fewer bubbles. Audio thread.
  void render(float level, float activity, std::span<float> out) noexcept;

  [[nodiscard]] bool silent() const noexcept { return bubbles_.silent(); }

 private:
  [[nodiscard]] Bubble draw_bubble() noexcept;

  Bubbles bubbles_;
  Parameters parameters_;
  dsp::Random random_;
  float block_s_;
  float wait_;  ///< Until the next bubble, in mean intervals.
};

}  // namespace footfall::models
