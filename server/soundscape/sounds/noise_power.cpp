#include "soundscape/sounds/noise_power.h"

#include <cmath>

namespace footfall::soundscape::sounds {

float noise_power_through(const dsp::Sections& filters, float slope) noexcept {
  constexpr double kFlatBelowHz = 20.0;
  constexpr int kStepsPerOctave = 48;
  constexpr int kOctaves = 13;
  double before = 0.0;
  double after = 0.0;
  for (int step = 0; step < kOctaves * kStepsPerOctave; ++step) {
    const double hz = kUnitNoiseBandHz * std::exp2(-(step + 0.5) / kStepsPerOctave);
    double power = hz * std::pow(hz * hz + kFlatBelowHz * kFlatBelowHz, -0.5 * slope);
    before += power;
    for (const dsp::Section& filter : filters) power *= filter.power_gain(hz);
    after += power;
  }
  return static_cast<float>(after / before);
}

}  // namespace footfall::soundscape::sounds
