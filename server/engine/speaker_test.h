#pragma once

#include "dsp/noise.h"
#include "engine/controls.h"
#include "engine/setup.h"

namespace footfall::engine {

/// Pink noise on single outputs, at a known level. For the audio thread.
class SpeakerTest {
 public:
  explicit SpeakerTest(const Setup& setup);

  /// Plays for that long, from now.
  void play(int channel, float duration_s) noexcept { channels_[channel].left_s = duration_s; }

  /// Adds to `out`.
  void render(std::span<dsp::Block> out) noexcept;

 private:
  struct Channel {
    dsp::Glide glide;
    float gain;
    double left_s = 0.0;
  };

  dsp::Timing timing_;
  dsp::FractalNoise noise_;
  std::vector<Channel> channels_;
};

}  // namespace footfall::engine
