#pragma once

#include "analysis/steps.h"

namespace footfall::analysis {

/// Cook's (2002) gait. Sound alone cannot tell which foot is the left, so asymmetries have no sign.
/// Whatever there are too few steps for is 0.
struct Rhythm {
  double steps_per_minute = 0.0;
  /// (long - short) / (long + short), of the times that alternate steps take.
  double asymmetry = 0.0;
  /// By how much one foot is louder than the other.
  double level_asymmetry_db = 0.0;
  double heel_to_toe_s = 0.0;
};

/// Pauses do not count, and the walk may go on from one with either foot.
[[nodiscard]] Rhythm measure_rhythm(std::span<const RecordedStep> steps, const Envelope& envelope);

}  // namespace footfall::analysis
