#include "dsp/biquad.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "dsp/units.h"

namespace footfall::dsp {
namespace {

constexpr double kHighestShareOfRate = 0.47;

/// The square root of a peak's or a shelf's gain.
double half_gain(const Section& section) { return std::pow(10.0, section.gain_db / 40.0); }

/// Maps the analogue poles through z = exp(sT).
Biquad with_matched_poles(const Section& section, double sample_rate_hz) {
  double hz = section.hz;
  double damping = 0.5 / section.q;
  if (section.shape == Shape::kPeak) damping /= half_gain(section);
  if (section.shape == Shape::kLowShelf) hz /= std::sqrt(half_gain(section));
  if (section.shape == Shape::kHighShelf) hz *= std::sqrt(half_gain(section));

  const double angle = 2.0 * std::numbers::pi * std::min(hz / sample_rate_hz, kHighestShareOfRate);
  damping = std::max(damping, std::min(1.0 / (kLongestRingS * sample_rate_hz * angle), 1.0));
  const double radius = std::exp(-damping * angle);
  const double split = std::sqrt(std::abs(1.0 - squared(damping))) * angle;
  return {.a1 = -2.0 * radius * (damping <= 1.0 ? std::cos(split) : std::cosh(split)),
          .a2 = squared(radius)};
}

}  // namespace

double Section::power_gain(double at_hz) const noexcept {
  const double w2 = squared(at_hz / hz);
  const double width = w2 / squared<double>(q);
  const double resonance = squared(1.0 - w2) + width;
  if (shape == Shape::kLowpass) return 1.0 / resonance;
  if (shape == Shape::kHighpass) return squared(w2) / resonance;
  if (shape == Shape::kBandpass) return width / resonance;

  const double a = half_gain(*this);
  if (shape == Shape::kPeak) {
    return (squared(1.0 - w2) + width * a * a) / (squared(1.0 - w2) + width / (a * a));
  }
  const double shelf = (squared(a - w2) + width * a) / (squared(1.0 - a * w2) + width * a);
  return a * a * (shape == Shape::kLowShelf ? shelf : 1.0 / shelf);
}

Biquad matched_biquad(Section section, float sample_rate_hz) noexcept {
  section.hz = std::min(section.hz, static_cast<float>(kHighestShareOfRate) * sample_rate_hz);
  Biquad biquad = with_matched_poles(section, sample_rate_hz);

  // A second-order polynomial's squared magnitude is a weighted sum of these three terms.
  const double high = squared(std::sin(std::numbers::pi * section.hz / sample_rate_hz));
  const double low = 1.0 - high;
  const double middle = 4.0 * low * high;

  // What the numerator must be at 0 Hz, at the section's own frequency and at Nyquist.
  const double poles_at_dc = squared(1.0 + biquad.a1 + biquad.a2);
  const double poles_at_top = squared(1.0 - biquad.a1 + biquad.a2);
  const double at_dc = poles_at_dc * section.power_gain(0.0);
  const double at_top = poles_at_top * section.power_gain(0.5 * sample_rate_hz);
  const double at_hz = (poles_at_dc * low + poles_at_top * high - 4.0 * biquad.a2 * middle) *
                       section.power_gain(section.hz);

  if (section.shape == Shape::kHighpass) {
    biquad.b0 = biquad.b2 = std::sqrt(at_hz) / (4.0 * high);
    biquad.b1 = -2.0 * biquad.b0;
  } else if (section.shape == Shape::kLowpass) {
    // Well below Nyquist the poles alone give the right peak, and the zero can match the top.
    const double for_peak = std::max((at_hz - at_dc * low) / high, 0.0);
    const double top = section.hz < 0.05F * sample_rate_hz ? at_top : for_peak;
    biquad.b0 = 0.5 * (std::sqrt(at_dc) + std::sqrt(top));
    biquad.b1 = std::sqrt(at_dc) - biquad.b0;
  } else {
    const double cross = (at_hz - at_dc * low - at_top * high) / middle;
    const double outer_sum = 0.5 * (std::sqrt(at_dc) + std::sqrt(at_top));
    biquad.b0 = 0.5 * (outer_sum + std::sqrt(std::max(squared(outer_sum) + cross, 0.0)));
    biquad.b1 = 0.5 * (std::sqrt(at_dc) - std::sqrt(at_top));
    biquad.b2 = outer_sum - biquad.b0;
  }
  return biquad;
}

}  // namespace footfall::dsp
