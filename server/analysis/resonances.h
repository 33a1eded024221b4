#pragma once

#include "analysis/gestures.h"

namespace footfall::analysis {

struct Resonance {
  double hz = 0.0;
  double bandwidth_hz = 0.0;

  /// Of its pole, at Cook's sample rate. 0 for none.
  [[nodiscard]] double radius() const;
};

struct Resonances {
  Predictor whitener;
  /// The one with most power in its third of an octave comes first.
  std::vector<Resonance> all;

  [[nodiscard]] Resonance strongest() const { return all.empty() ? Resonance{} : all.front(); }
};

/// Cook's (2002, 3.1) linear prediction, over some gestures on one material.
[[nodiscard]] Resonances find_resonances(const Gestures& gestures, float rate_hz);

}  // namespace footfall::analysis
