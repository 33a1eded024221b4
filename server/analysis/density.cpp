#include "analysis/density.h"

#include "analysis/lulls.h"
#include "analysis/recording.h"
#include "analysis/wavering.h"

namespace footfall::analysis {

double Density::particles() const { return collisions_per_s * 1024.0 / kCookRateHz; }

Density estimate_density(const Whitened& white, float rate_hz) {
  // With more collisions than this in the time that one takes to decay, lulls are too rare.
  constexpr double kMostOverlap = 0.6;
  const Wavering wavering = measure_wavering(white);
  double chance = wavering.collision_chance;
  if (chance * wavering.burst_decay_frames < kMostOverlap) {
    chance = chance_from_lulls(white, chance).value_or(chance);
  }
  return {chance * rate_hz, wavering.burst_decay_frames / rate_hz};
}

}  // namespace footfall::analysis
