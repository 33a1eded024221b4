#pragma once

#include <optional>

#include "analysis/gestures.h"

namespace footfall::analysis {

/// The chance of a collision in each sample, from how long the lulls between them last. A Poisson
/// process has no memory, so this holds whatever the size and shape of a burst, and however many
/// collisions were hidden under others. Nothing if there are too few lulls.
[[nodiscard]] std::optional<double> chance_from_lulls(const Whitened& white, double rough_chance);

}  // namespace footfall::analysis
