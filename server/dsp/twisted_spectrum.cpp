#include "dsp/twisted_spectrum.h"

#include <bit>
#include <numbers>

namespace footfall::dsp {
namespace {

/// The twist and the first three passes, for a frame at that share of the signal's length.
Bin first_factors(double share) {
  constexpr std::array kBitReversed{0, 4, 2, 6, 1, 5, 3, 7};
  Bin factors;
  for (int lane = 0; lane < kSpectrumChannels; ++lane) {
    const Complex factor(
        std::polar(1.0, 2.0 * std::numbers::pi * share * (0.25 - kBitReversed[lane])));
    factors.real[lane] = factor.real();
    factors.imaginary[lane] = factor.imag();
  }
  return factors;
}

}  // namespace

TwistedSpectrum::TwistedSpectrum(std::size_t frames)
    : by_frame_(frames / kSpectrumChannels),
      eighths_(by_frame_.size()),
      eighth_bits_(std::countr_zero(by_frame_.size())) {
  for (int m = 0; m < kSpectrumChannels; ++m) {
    by_eighth_[m] = first_factors(1.0 * m / kSpectrumChannels);
  }
  for (std::size_t n = 0; n < by_frame_.size(); ++n) by_frame_[n] = first_factors(1.0 * n / frames);
}

void TwistedSpectrum::take(std::span<const float> signal, std::span<const Complex> roots) noexcept {
  fold_eighths(signal, by_eighth_, by_frame_, eighths_);
  forward_fft(eighths_, roots);
}

}  // namespace footfall::dsp
