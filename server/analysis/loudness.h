#pragma once

#include "analysis/spectrum.h"

namespace footfall::analysis {

/// The energy, weighted nearly as the K filter of ITU-R BS.1770 does.
[[nodiscard]] inline double loudness_of(const Spectrum& spectrum) {
  return spectrum.energy_through(
      {{dsp::Shape::kHighpass, 38.0F, 0.5F}, {dsp::Shape::kHighShelf, 1500.0F, 0.707F, 4.0F}});
}

/// The gain that makes a step as loud as those of the built-in surfaces, as far as its peak allows.
/// `loudness_s` is its weighted power times its length.
[[nodiscard]] inline float levelling_db(double loudness_s, double peak_power) {
  constexpr double kUsualEnergyDb = -34.5;
  constexpr double kHighestPeakDb = -15.0;
  constexpr double kMostGainDb = 60.0;
  return static_cast<float>(std::min({kUsualEnergyDb - power_to_db(loudness_s),
                                      kHighestPeakDb - power_to_db(peak_power), kMostGainDb}));
}

}  // namespace footfall::analysis
