#include "analysis/spectrum.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>
#include <unsupported/Eigen/FFT>
#include <utility>

namespace footfall::analysis {
namespace {

/// Transforms of one length. Making the tables takes as long as several transforms.
struct Transform {
  Eigen::FFT<float> fft{{}, Eigen::FFT<float>::HalfSpectrum};
  Series window;

  /// The Vorbis window. Its squares add up to 1 at half overlap, so a click counts the same
  /// wherever it falls.
  void resize(std::size_t length) {
    if (window.size() == length) return;
    window.resize(length);
    for (std::size_t index = 0; index < length; ++index) {
      const double sine = std::sin(std::numbers::pi * (index + 0.5) / length);
      window[index] = static_cast<float>(std::sin(0.5 * std::numbers::pi * sine * sine));
    }
  }
};

}  // namespace

Spectrum::Spectrum(float rate_hz)
    : Spectrum(rate_hz, std::bit_ceil(static_cast<std::size_t>(rate_hz / 24.0F)) + 1) {}

void Spectrum::add(View sound, double weight) {
  const std::ptrdiff_t hop = std::ssize(bins) - 1;
  thread_local Transform transform;
  transform.resize(2 * hop);
  Series frame(2 * hop);
  std::vector<std::complex<float>> lines(bins.size());
  for (std::ptrdiff_t start = -hop; start < std::ssize(sound); start += hop) {
    std::fill(frame.begin(), frame.end(), 0.0F);
    const std::ptrdiff_t end = std::min(start + 2 * hop, std::ssize(sound));
    for (std::ptrdiff_t index = std::max<std::ptrdiff_t>(start, 0); index < end; ++index) {
      frame[index - start] = sound[index] * transform.window[index - start];
    }
    transform.fft.fwd(lines.data(), frame.data(), 2 * hop);
    // The bins at either end have no twin at a negative frequency.
    lines.front() /= std::numbers::sqrt2_v<float>;
    lines.back() /= std::numbers::sqrt2_v<float>;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
      bins[bin] += weight / hop * (square(lines[bin].real()) + square(lines[bin].imag()));
    }
  }
}

Spectrum Spectrum::through(const dsp::Sections& filters) const {
  Spectrum passed = *this;
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    for (const dsp::Section& filter : filters) passed.bins[bin] *= filter.power_gain(bin * bin_hz);
  }
  return passed;
}

double Spectrum::energy() const { return std::reduce(bins.begin(), bins.end()); }

double Spectrum::energy_between(double low_hz, double high_hz) const {
  const double low = low_hz / bin_hz + 0.5;
  const double high = std::min<double>(high_hz / bin_hz + 0.5, bins.size());
  double sum = 0.0;
  for (auto bin = static_cast<std::size_t>(low); bin < high; ++bin) {
    sum += bins[bin] * std::max(std::min(high, bin + 1.0) - std::max<double>(low, bin), 0.0);
  }
  return sum;
}

std::vector<double> Spectrum::autocorrelation(std::size_t last_lag) const {
  std::vector<double> lags(last_lag + 1);
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    // Chebyshev's recurrence gives the cosine at each lag from the two before.
    const double first = std::cos(std::numbers::pi * bin / (bins.size() - 1));
    double before = first;
    double cosine = 1.0;
    for (double& lag : lags) {
      lag += bins[bin] * cosine;
      before = std::exchange(cosine, 2.0 * first * cosine - before);
    }
  }
  return lags;
}

}  // namespace footfall::analysis
