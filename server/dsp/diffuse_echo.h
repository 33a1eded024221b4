#pragma once

#include "dsp/kernels/echo_lines.h"
#include "dsp/random.h"

namespace footfall::dsp {

/// What trunks, walls and slopes send back of a far sound: a feedback delay network (Jot and
/// Chaigne, 1991).
class DiffuseEcho {
 public:
  struct Parameters {
    float reverberation_s = 1.0F;  ///< It falls by 60 dB in this time.
    float gain = 0.0F;             ///< Its RMS, beside that of steady noise that feeds it.
  };

  /// Each seed gives other delays.
  DiffuseEcho(const Parameters& parameters, float sample_rate_hz, Seed seed);

  /// Adds a whole block's echo to it. Audio thread.
  void process(std::span<float> signal) noexcept { circulate(lines_, input_gain_, signal); }

  /// By this time after a sound has stopped, its echo is 70 dB below it.
  [[nodiscard]] float tail_s() const noexcept { return tail_s_; }

 private:
  EchoLines lines_;
  float input_gain_ = 0.0F;
  float tail_s_ = 0.0F;
};

}  // namespace footfall::dsp
