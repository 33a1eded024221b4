#include "analysis/lulls.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {
namespace {

/// The size of the collisions around each sample: the peaks, held both forwards and backwards.
Series sizes_around(View white) {
  constexpr float kKeep = 0.9992F;
  Series sizes(white.size());
  float held = 0.0F;
  for (std::size_t index = 0; index < white.size(); ++index) {
    sizes[index] = held = std::max(std::abs(white[index]), held * kKeep);
  }
  held = 0.0F;
  for (std::size_t index = white.size(); index-- > 0;) {
    sizes[index] = held = std::max(sizes[index], held * kKeep);
  }
  return sizes;
}

/// The lengths of the lulls from the first clear collision to the last.
std::vector<std::size_t> lulls_in(View white, float background) {
  constexpr float kShareOfSize = 0.04F;
  constexpr float kAboveBackground = 5.5F;
  /// A lull begins so far under the threshold that a burst's own tail will not end it.
  constexpr float kLullShare = 0.3F;
  constexpr float kPowerKeep = 0.85F;
  const Series sizes = sizes_around(white);
  const float floor = kAboveBackground * background;
  const float clear =
      std::max(0.1F * largest(sizes), std::min(4.0F * floor, 0.5F * largest(sizes)));
  const auto is_clear = [clear](float sample) { return std::abs(sample) >= clear; };
  const std::size_t first = std::find_if(white.begin(), white.end(), is_clear) - white.begin();
  const std::size_t end = white.rend() - std::find_if(white.rbegin(), white.rend(), is_clear);

  std::vector<std::size_t> lulls;
  std::size_t quiet_for = 0;
  float power = 0.0F;
  for (std::size_t index = first; index < end; ++index) {
    const float threshold = std::max(kShareOfSize * sizes[index], floor);
    power = kPowerKeep * power + (1.0F - kPowerKeep) * white[index] * white[index];
    if (std::abs(white[index]) > threshold) {
      if (quiet_for > 0) lulls.push_back(quiet_for);
      quiet_for = 0;
      // So that a faint collision, too, must die away before the next lull begins.
      power = std::max(power, threshold * threshold);
    } else if (quiet_for > 0 || power < square(kLullShare * threshold)) {
      ++quiet_for;
    }
  }
  return lulls;
}

}  // namespace

std::optional<double> chance_from_lulls(const Whitened& white, double rough_chance) {
  // A far longer lull than chance allows is a halt in the gesture, and counts only as far as this.
  const double longest = 8.0 / rough_chance;
  double waited = 0.0;
  int collisions = 0;
  for (const Series& gesture : white.sounds) {
    for (const std::size_t lull : lulls_in(gesture, white.background)) {
      waited += std::min<double>(lull, longest);
      collisions += lull < longest ? 1 : 0;
    }
  }
  // The last collision ends the wait by definition, so it is no evidence.
  return collisions > 2 ? std::optional((collisions - 1) / waited) : std::nullopt;
}

}  // namespace footfall::analysis
