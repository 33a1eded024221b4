#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/delay_line.h"

namespace footfall::spatial {

/// What the air takes from a far sound. It is about 0.1 dB a metre at 8 kHz, at 20 °C and half
/// humidity, and goes with the square of the frequency (ISO 9613-1), as one pole does at first.
class AirAbsorption {
 public:
  explicit AirAbsorption(float sample_rate_hz) noexcept;

  /// Audio thread.
  void process(float distance_m, std::span<float> signal) noexcept;

 private:
  float one_minus_cosine_;
  float distance_m_ = -1.0F;  ///< Until the first block.
  float wanted_keep_ = 0.0F;
  float keep_ = 0.0F;
  float state_ = 0.0F;
};

/// The time that sound takes from a moving source, which bends its pitch.
class Doppler {
 public:
  explicit Doppler(dsp::Timing timing);

  /// At a `depth` of 0 the delay stays as it is. Audio thread.
  void process(float distance_m, float depth, std::span<float> signal) noexcept;

  /// Blocks of silence still have to be fed in for as long as this holds.
  [[nodiscard]] bool in_flight() const noexcept { return frames_in_flight_ > 0.0F; }

 private:
  dsp::Timing timing_;
  dsp::DelayLine line_;
  float delay_frames_ = 0.0F;
  float mach_ = 0.0F;
  float frames_in_flight_ = 0.0F;
};

}  // namespace footfall::spatial
