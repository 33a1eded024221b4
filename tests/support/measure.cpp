#include "support/measure.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <numeric>

#include <unsupported/Eigen/FFT>

namespace footfall::test {

std::span<const float> between(std::span<const float> signal, double rate_hz, double from_s,
                               double to_s) {
  const auto frame = [&](double time_s) {
    return std::min(signal.size(), static_cast<std::size_t>(time_s * rate_hz));
  };
  return signal.subspan(frame(from_s), frame(to_s) - frame(from_s));
}

double power_db(double power) { return 10.0 * std::log10(power + 1e-30); }

double mean_power(std::span<const float> signal) {
  double energy = 0.0;
  for (const double sample : signal) energy += sample * sample;
  return energy / signal.size();
}

double rms_db(std::span<const float> signal) { return power_db(mean_power(signal)); }

double peak_of(std::span<const float> signal) {
  double largest = 0.0;
  for (const double sample : signal) {
    if (!std::isfinite(sample)) return std::numeric_limits<double>::infinity();
    largest = std::max(largest, std::abs(sample));
  }
  return largest;
}

double onset_s(std::span<const float> signal, double rate_hz, double share) {
  const double threshold = share * peak_of(signal);
  const auto loud = [&](float sample) { return std::abs(sample) > threshold; };
  return (std::find_if(signal.begin(), signal.end(), loud) - signal.begin()) / rate_hz;
}

Spectrum::Spectrum(std::span<const float> signal, double rate_hz) {
  std::vector<double> padded(signal.begin(), signal.end());
  padded.resize(std::bit_ceil(signal.size()));
  std::vector<std::complex<double>> bins;
  Eigen::FFT<double>().fwd(bins, padded);
  bin_hz_ = rate_hz / padded.size();
  for (std::size_t bin = 0; bin < padded.size() / 2; ++bin) {
    power_.push_back(2.0 * std::norm(bins[bin]) / padded.size() / signal.size());
  }
}

double Spectrum::band_db(double low_hz, double high_hz) const {
  const auto at = [&](double hz) {
    return power_.begin() + std::min<std::ptrdiff_t>(power_.size(), std::lround(hz / bin_hz_));
  };
  return power_db(std::accumulate(at(low_hz), at(high_hz), 0.0));
}

double Spectrum::octave_db(double centre_hz) const {
  return band_db(centre_hz / std::numbers::sqrt2, centre_hz * std::numbers::sqrt2);
}

double Spectrum::strongest_hz(double low_hz, double high_hz) const {
  const auto at = [&](double hz) { return power_.begin() + std::lround(hz / bin_hz_); };
  return (std::max_element(at(low_hz), at(high_hz)) - power_.begin()) * bin_hz_;
}

double Spectrum::centroid_hz() const {
  double octaves = 0.0;
  double total = 0.0;
  for (std::size_t bin = 0; bin < power_.size(); ++bin) {
    const double hz = bin * bin_hz_;
    if (hz < 40.0 || hz > 16000.0) continue;
    octaves += power_[bin] * std::log2(hz);
    total += power_[bin];
  }
  return std::exp2(octaves / total);
}

}  // namespace footfall::test
