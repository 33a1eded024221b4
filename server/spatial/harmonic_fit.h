#pragma once

#include "spatial/harmonics.h"

namespace footfall::spatial {

/// Least squares on the sphere. For values `f[i]` at the directions, the sum of `f[i] * fit[i][k]`
/// is the weight of harmonic `k` in the closest function of that order.
[[nodiscard]] std::vector<Harmonics> harmonic_fit(const std::vector<Vec3>& directions, int order);

}  // namespace footfall::spatial
