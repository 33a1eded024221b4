#pragma once

#include "analysis/series.h"

namespace footfall::analysis {

/// The particles of Cook's (2002) PhISEM.
struct Density {
  double collisions_per_s = 0.0;
  double burst_decay_s = 0.0;

  /// Cook's N: the collisions in 1024 samples at 44.1 kHz.
  [[nodiscard]] double particles() const;
};

/// From some gestures with their resonances taken out. Collisions that stand apart are timed; those
/// that run together are judged by how much the sound's level wavers.
[[nodiscard]] Density estimate_density(std::span<const Series> white, float rate_hz);

}  // namespace footfall::analysis
