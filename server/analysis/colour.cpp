#include "analysis/colour.h"

#include <algorithm>

#include "analysis/resynthesis.h"

namespace footfall::analysis {
namespace {

constexpr std::size_t kModelBins = 1025;

/// The autocorrelation of a spectrum as a filter at `rate_hz` sees it. It is taken to go on level
/// beyond either edge, so that no pole is spent there.
std::vector<double> band_lags(const Spectrum& spectrum, double low_hz, double high_hz,
                              float rate_hz, std::size_t order) {
  constexpr double kHighestHz = 19000.0;  // Anti-aliasing filters make a cliff above it.
  high_hz = std::min(high_hz, kHighestHz);
  constexpr double kRange = 1e-5;
  constexpr double kEdgeShare = 0.2;
  const auto density_in = [&](double from_hz, double to_hz) {
    return spectrum.energy_between(from_hz, to_hz) / (to_hz - from_hz);
  };
  const double under = density_in(low_hz, low_hz * (1.0 + kEdgeShare));
  const double over = density_in(high_hz * (1.0 - kEdgeShare), high_hz);
  const double floor = kRange * density_in(low_hz, high_hz) + 1e-30;
  Spectrum band(rate_hz, kModelBins);
  for (std::size_t bin = 0; bin < band.bins.size(); ++bin) {
    const double hz = bin * band.bin_hz;
    const double within = density_in(std::max(hz - 0.5 * band.bin_hz, 0.0), hz + 0.5 * band.bin_hz);
    band.bins[bin] = floor + (hz < low_hz ? under : hz > high_hz ? over : within);
  }
  band.bins.front() *= 0.5;
  band.bins.back() *= 0.5;
  return band.autocorrelation(order);
}

}  // namespace

Spectrum LpcColour::spectrum() const {
  Spectrum spectrum(rate_hz, kModelBins);
  const double last = spectrum.bins.size() - 1.0;
  for (std::size_t bin = 0; bin < spectrum.bins.size(); ++bin) {
    spectrum.bins[bin] = predictor.power_at(std::numbers::pi * bin / last) / last;
  }
  return spectrum;
}

LpcColour fit_colour(const Spectrum& spectrum, double low_hz, double high_hz, float rate_hz) {
  constexpr double kToleranceDb = 0.1;
  // A lag that the spectrum's bins cannot resolve would only fit their steps.
  const auto resolved = 2 * static_cast<std::size_t>(0.2 * rate_hz / spectrum.bin_hz);
  const std::size_t order = std::min<std::size_t>(resolved, models::kMaxLpcOrder);
  return {
      Predictor::fit_sparingly(band_lags(spectrum, low_hz, high_hz, rate_hz, order), kToleranceDb),
      rate_hz};
}

LpcColour steady_colour(const Walk& walk) {
  constexpr std::size_t kMostSteps = 32;
  // Only the parts that hold a step are evened out. The background between them stays faint.
  constexpr float kSoundingShare = 0.25F;
  const float rate_hz = walk.recording.rate_hz();
  Spectrum spectrum(rate_hz);
  for (const RecordedStep& step : walk.some_steps(kMostSteps)) {
    const double end_s = std::min(step.end_s, step.heel_s + walk.usual_step_s());
    const View sound = walk.recording.between(step.heel_s, end_s);
    const float least = kSoundingShare * largest(walk.envelope.between(step.heel_s, end_s)) + 1e-9F;
    Series steady(sound.size());
    for (std::size_t index = 0; index < sound.size(); ++index) {
      steady[index] =
          sound[index] / std::max(walk.envelope.at(step.heel_s + index / rate_hz), least);
    }
    spectrum.add(steady);
  }
  // A filter of this order cannot tell rumble from the lowest octaves of the steps.
  constexpr double kLowestHz = 100.0;
  return {Predictor::fit(band_lags(spectrum, kLowestHz, 0.5 * kResynthesisRateHz,
                                   kResynthesisRateHz, models::kMaxLpcOrder)),
          kResynthesisRateHz};
}

}  // namespace footfall::analysis
