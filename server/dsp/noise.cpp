#include "dsp/noise.h"

namespace footfall::dsp {
namespace {

constexpr double kLowestPoleHz = 20.0;
constexpr double kPoleSpacing = 2.7;  // Eight poles then span the audible range.
constexpr int kPoles = 2 * kMaxSections;

double pole_hz(int pole) { return kLowestPoleHz * std::pow(kPoleSpacing, pole); }
double zero_hz(int pole, double beta) { return pole_hz(pole) * std::pow(kPoleSpacing, beta / 2.0); }

/// The RMS, up to 24 kHz, of unit white noise after the analogue filter with a gain of 1 at 0 Hz.
double fractal_rms(double beta) {
  constexpr double kTopHz = 24000.0;
  constexpr int kOctaves = 14;
  std::array<double, kOctaves> power{};
  for (int octave = 0; octave < kOctaves; ++octave) {
    power[octave] = std::ldexp(0.5, -octave);
  }
  for (int pole = 0; pole < kPoles; ++pole) {
    const double zero = kTopHz / zero_hz(pole, beta);
    const double corner = kTopHz / pole_hz(pole);
    for (int octave = 0; octave < kOctaves; ++octave) {
      const double w2 = std::ldexp(0.5, -2 * octave);
      power[octave] *= (1.0 + w2 * zero * zero) / (1.0 + w2 * corner * corner);
    }
  }
  double total = 0.0;
  for (const double share : power) total += share;
  return std::sqrt(total);
}

}  // namespace

FractalNoise::FractalNoise(float sample_rate_hz, Seed seed, float beta) noexcept
    : sample_rate_hz_(sample_rate_hz), white_(sample_rate_hz, seed) {
  set_beta(beta);
}

void FractalNoise::set_beta(float beta) noexcept {
  const auto root = [this](double hz) { return std::exp(-kTwoPi * hz / sample_rate_hz_); };
  Biquads biquads;
  double gain = 1.0 / fractal_rms(beta);
  for (int pole = 0; pole < kPoles; pole += 2) {
    const double p1 = root(pole_hz(pole));
    const double p2 = root(pole_hz(pole + 1));
    const double z1 = root(zero_hz(pole, beta));
    const double z2 = root(zero_hz(pole + 1, beta));
    const double b0 = gain * (1.0 - p1) * (1.0 - p2) / ((1.0 - z1) * (1.0 - z2));
    biquads.push_back({b0, -b0 * (z1 + z2), b0 * z1 * z2, -(p1 + p2), p1 * p2});
    gain = 1.0;
  }
  slope_.design(biquads);
}

void FractalNoise::render(Ramp gain, std::span<float> out) noexcept {
  white_.render(gain, out);
  slope_.process(out);
}

}  // namespace footfall::dsp
