#pragma once

#include "analysis/gestures.h"

namespace footfall::analysis {

struct Wavering {
  double collision_chance = 1.0;  ///< In each sample.
  double burst_decay_frames = 20.0;
};

/// Collisions make the level of a whitened sound a shot noise. By Campbell's theorem (Rice, 1944),
/// its relative autocovariance adds up, over all lags, to k/p - 1: p is the chance of a collision,
/// and k is the mean square of their sizes over the squared mean. The skew of the level gives k.
[[nodiscard]] Wavering measure_wavering(const Whitened& white);

}  // namespace footfall::analysis
