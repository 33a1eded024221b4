#pragma once

#include "analysis/predictor.h"
#include "analysis/spectrum.h"
#include "analysis/walk.h"

namespace footfall::analysis {

/// An LPC filter, and the rate that it runs at.
struct LpcColour {
  Predictor predictor;
  float rate_hz;

  /// Of white noise of level 1 through it.
  [[nodiscard]] Spectrum spectrum() const;
};

/// Selective linear prediction (Makhoul, 1975): a filter at `rate_hz` for the part of a spectrum
/// from `low_hz` to `high_hz`, with the order chosen by the residual.
[[nodiscard]] LpcColour fit_colour(const Spectrum& spectrum, double low_hz, double high_hz,
                                   float rate_hz);

/// The 48th-order filter of a walk's steps with their envelope divided out (Serafin et al., 7.5.2).
[[nodiscard]] LpcColour steady_colour(const Walk& walk);

}  // namespace footfall::analysis
