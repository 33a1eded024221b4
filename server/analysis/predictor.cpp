#include "analysis/predictor.h"

#include <algorithm>

namespace footfall::analysis {
namespace {

std::complex<double> polynomial_at(std::span<const double> taps, std::complex<double> z) {
  std::complex<double> value;
  for (const double tap : taps) value = value * z + tap;
  return value;
}

}  // namespace

Predictor Predictor::fit(std::span<const double> autocorrelation) {
  constexpr double kLargestReflection = 0.99999;  // A pure tone would reach 1.
  Predictor predictor;
  std::vector<double>& taps = predictor.taps;
  for (std::size_t order = 1; order < autocorrelation.size(); ++order) {
    double unpredicted = 0.0;
    for (std::size_t lag = 0; lag < order; ++lag) {
      unpredicted += taps[lag] * autocorrelation[order - lag];
    }
    const double reflection =
        std::clamp(-unpredicted / (autocorrelation[0] * predictor.residual + 1e-300),
                   -kLargestReflection, kLargestReflection);
    taps.push_back(0.0);
    const std::vector<double> before = taps;
    for (std::size_t lag = 1; lag <= order; ++lag) taps[lag] += reflection * before[order - lag];
    predictor.reflections.push_back(static_cast<float>(reflection));
    predictor.residual *= 1.0 - square(reflection);
  }
  return predictor;
}

Predictor Predictor::fit_sparingly(std::span<const double> autocorrelation, double tolerance_db) {
  const double enough_db = power_to_db(fit(autocorrelation).residual) + tolerance_db;
  for (std::size_t order = 2; order + 1 < autocorrelation.size(); order += 2) {
    Predictor predictor = fit(autocorrelation.first(order + 1));
    if (power_to_db(predictor.residual) <= enough_db) return predictor;
  }
  return fit(autocorrelation);
}

Series Predictor::whiten(View sound) const {
  // The first samples have too little past to be predicted from, and stay 0.
  Series white(sound.size());
  for (std::size_t lag = 0; lag < taps.size(); ++lag) {
    const auto tap = static_cast<float>(taps[lag]);
    for (std::size_t index = order(); index < sound.size(); ++index) {
      white[index] += tap * sound[index - lag];
    }
  }
  return white;
}

double Predictor::power_at(double angle) const {
  return residual / std::norm(polynomial_at(taps, std::polar(1.0, angle)));
}

std::vector<std::complex<double>> Predictor::poles() const {
  // All of the roots at once (Durand, 1960; Kerner, 1966), from points near the unit circle.
  constexpr int kMostRounds = 200;
  constexpr double kSettled = 1e-16;
  std::vector<std::complex<double>> roots;
  for (std::size_t index = 0; index < order(); ++index) {
    roots.push_back(std::polar(0.9, 2.0 * std::numbers::pi * (index + 0.25) / order()));
  }
  double moved = 1.0;
  for (int round = 0; round < kMostRounds && moved > kSettled; ++round) {
    moved = 0.0;
    for (std::complex<double>& root : roots) {
      std::complex<double> others = 1.0;
      for (const std::complex<double>& other : roots) {
        if (&other != &root) others *= root - other;
      }
      const std::complex<double> move = polynomial_at(taps, root) / others;
      root -= move;
      moved += std::norm(move);
    }
  }
  return roots;
}

}  // namespace footfall::analysis
