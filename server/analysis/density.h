#pragma once

#include "analysis/gestures.h"

namespace footfall::analysis {

/// The particles of Cook's (2002) PhISEM.
struct Density {
  double collisions_per_s = 0.0;
  double burst_decay_s = 0.0;

  /// Cook's N: the collisions in 1024 samples at 44.1 kHz.
  [[nodiscard]] double particles() const;
};

/// Collisions that stand apart are timed. Those that run together are judged by how much the
/// sound's level wavers.
[[nodiscard]] Density estimate_density(const Whitened& white, float rate_hz);

}  // namespace footfall::analysis
