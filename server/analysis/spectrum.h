#pragma once

#include "analysis/series.h"

namespace footfall::analysis {

/// Energy in bins from 0 Hz to half of the sample rate. The bins add up to the sum of the squared
/// samples.
struct Spectrum {
  std::vector<double> bins;
  double bin_hz = 0.0;

  /// Empty, with bins some 10 Hz wide.
  explicit Spectrum(float rate_hz);
  Spectrum(float rate_hz, std::size_t count) : bins(count), bin_hz(0.5 * rate_hz / (count - 1)) {}

  /// Adds the energy of a sound, times `weight`, by Welch's (1967) method.
  void add(View sound, double weight = 1.0);

  [[nodiscard]] Spectrum through(const dsp::Sections& filters) const;

  [[nodiscard]] double energy() const;
  [[nodiscard]] double energy_through(const dsp::Sections& filters) const {
    return through(filters).energy();
  }
  [[nodiscard]] double energy_between(double low_hz, double high_hz) const;

  /// Lags 0 to `last_lag`, at the rate whose half is the last bin.
  [[nodiscard]] std::vector<double> autocorrelation(std::size_t last_lag) const;
};

}  // namespace footfall::analysis
