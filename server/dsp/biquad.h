#pragma once

namespace footfall::dsp {

enum class Shape { kLowpass, kHighpass, kBandpass, kPeak, kLowShelf, kHighShelf };

/// A steeper shelf would overshoot.
inline constexpr float kSteepestShelfQ = 1.0F;

/// A second-order analogue filter. A band-pass has a gain of 1 at `hz`.
struct Section {
  Shape shape = Shape::kLowpass;
  float hz = 1000.0F;
  float q = 0.7071F;
  float gain_db = 0.0F;  ///< Of a peak or a shelf.

  [[nodiscard]] double power_gain(double at_hz) const noexcept;
};

/// y = (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²) x
struct Biquad {
  double b0 = 1.0;
  double b1 = 0.0;
  double b2 = 0.0;
  double a1 = 0.0;
  double a2 = 0.0;
};

/// Follows the analogue magnitude up to the Nyquist frequency (Vicanek, 2016), so that a sound is
/// the same at every sample rate. The bilinear transform would squeeze the top two octaves.
[[nodiscard]] Biquad matched_biquad(Section section, float sample_rate_hz) noexcept;

}  // namespace footfall::dsp
