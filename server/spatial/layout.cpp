#include "spatial/layout.h"

#include <algorithm>

#include "spatial/harmonics.h"

namespace footfall::spatial {

int Layout::channel_count() const {
  if (kind == Kind::kMono) return 1;
  if (kind == Kind::kStereo || kind == Kind::kBinaural) return 2;
  if (kind == Kind::kShoes) return 4;
  if (kind == Kind::kAmbix) return harmonic_count(order);
  int last = subwoofer ? subwoofer->channel : 0;
  for (const Speaker& speaker : speakers) last = std::max(last, speaker.channel);
  return last + 1;
}

float Layout::radius_m() const {
  float radius = 2.0F;
  for (const Speaker& speaker : speakers) radius = std::max(radius, speaker.distance_m());
  return radius;
}

float Layout::mean_distance_m() const {
  float sum = 0.0F;
  for (const Speaker& speaker : speakers) sum += speaker.distance_m();
  return sum / speakers.size();
}

}  // namespace footfall::spatial
