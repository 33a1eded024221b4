#pragma once

#include <optional>

#include "analysis/gestures.h"

// Two ways to find a single resonance, as Cook's (2002) model has, better than plain LPC does.

namespace footfall::analysis {

/// Between collisions a resonance rings freely, and shows itself far more exactly than during them.
/// Weighing each sample by the inverse of its excitation is the maximum-likelihood way to use that.
/// Returns nothing if there is more to the sound than one resonance.
[[nodiscard]] std::optional<Predictor> fit_lone_resonance(const Gestures& gestures,
                                                          Predictor predictor);

/// Hiss, or a pair of zeros, changes only the first two lags. If the later ones ring as one
/// resonance, they give it unbiased: the modified Yule-Walker equations (Kay, 1980).
[[nodiscard]] std::optional<Predictor> fit_masked_resonance(std::span<const double> lags);

}  // namespace footfall::analysis
