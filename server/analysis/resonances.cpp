#include "analysis/resonances.h"

#include <algorithm>
#include <cmath>

#include "analysis/recording.h"
#include "analysis/two_poles.h"

namespace footfall::analysis {
namespace {

std::vector<Resonance> resonances_of(const Predictor& predictor, float rate_hz) {
  constexpr double kLowestHz = 30.0;
  constexpr double kThirdOctave = 0.23;
  const double hz_per_radian = 0.5 * rate_hz / std::numbers::pi;
  std::vector<Resonance> found;
  for (const std::complex<double> pole : predictor.poles()) {
    const double hz = std::arg(pole) * hz_per_radian;
    if (!(hz > kLowestHz && hz < 0.5 * rate_hz - kLowestHz)) continue;
    found.push_back({hz, std::max(-2.0 * std::log(std::abs(pole)) * hz_per_radian, 0.0)});
  }
  const auto power_of = [&](Resonance each) {
    return predictor.power_at(each.hz / hz_per_radian) *
           std::min(each.bandwidth_hz, kThirdOctave * each.hz);
  };
  std::sort(found.begin(), found.end(),
            [&](Resonance a, Resonance b) { return power_of(a) > power_of(b); });
  return found;
}

}  // namespace

double Resonance::radius() const {
  return hz > 0.0 ? std::exp(-std::numbers::pi * bandwidth_hz / kCookRateHz) : 0.0;
}

Resonances find_resonances(const Gestures& gestures, float rate_hz) {
  constexpr double kToleranceDb = 0.2;
  constexpr double kFloor = 1e-7;  // Or the empty top of a compressed file would take every pole.
  std::vector<double> lags(models::kMaxLpcOrder + 1);
  for (const View gesture : gestures.sounds) add_autocorrelation(gesture, lags);
  lags[0] *= 1.0 + kFloor;

  Predictor whitener = Predictor::fit_sparingly(lags, kToleranceDb);

  // A few collisions are so little to go on that a higher order may gain this much by chance.
  constexpr double kChanceDb = 2.0;
  const Predictor simplest = Predictor::fit(std::span(lags).first(3));
  std::optional<Predictor> single;
  if (power_to_db(simplest.residual / whitener.residual) < kChanceDb) {
    single = fit_lone_resonance(gestures, simplest);
  }
  if (single) {
    whitener = *single;
  } else {
    single = fit_masked_resonance(lags);
  }

  std::vector<Resonance> found = resonances_of(single.value_or(whitener), rate_hz);
  // The fewest poles that will do may all be real, and give a slope with no peak to name.
  if (found.empty()) found = resonances_of(Predictor::fit(lags), rate_hz);
  return {whitener, found};
}

}  // namespace footfall::analysis
