#pragma once

#include <span>

#include "dsp/filter.h"
#include "dsp/kernels/white_noise.h"
#include "dsp/random.h"

namespace footfall::dsp {

/// The sample rate at which white noise has the RMS that it is given.
inline constexpr float kNoiseReferenceHz = 48000.0F;

/// Noise is scaled by this to have the same power in each hertz at every sample rate.
[[nodiscard]] inline float noise_scale(float sample_rate_hz) noexcept {
  return std::sqrt(sample_rate_hz / kNoiseReferenceHz);
}

/// White noise, with an RMS of 1 at 48 kHz.
class WhiteNoise {
 public:
  WhiteNoise(float sample_rate_hz, Seed seed) noexcept
      : stream_(seed.value), scale_(noise_scale(sample_rate_hz)) {}

  /// Overwrites a whole block. Audio thread.
  void render(Ramp gain, std::span<float> out) noexcept {
    fill_white_noise(stream_, gain * Ramp{scale_}, out);
  }

 private:
  NoiseStream stream_;
  float scale_;
};

/// Noise whose power falls as 1/f^β above 20 Hz: 0 is white, 1 pink and 2 brown. It is white noise
/// through interleaved real poles and zeros (De Sena et al., 2009, 2.2.2), with an RMS near 1.
class FractalNoise {
 public:
  FractalNoise(float sample_rate_hz, Seed seed, float beta = 1.0F) noexcept;

  void set_beta(float beta) noexcept;
  /// Overwrites a whole block. Audio thread.
  void render(Ramp gain, std::span<float> out) noexcept;

 private:
  float sample_rate_hz_;
  WhiteNoise white_;
  Filter slope_;
};

}  // namespace footfall::dsp
