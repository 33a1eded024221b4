#pragma once

#include "analysis/specimens.h"

namespace footfall::analysis {

/// A stretch of the mean step.
struct ProfileCell {
  double time_s = 0.0;  ///< Of its middle, from the heel.
  double width_s = 0.0;
  double power = 0.0;
  /// From step to step, beyond what their loudness and the chance of noise account for.
  double deviation_db = 0.0;
};

struct Profile {
  std::vector<ProfileCell> cells;
  /// Of the energy. The rest is in stray sounds, which few of the steps have.
  double usual_share = 1.0;
};

/// Cook's (2002) mean and deviation envelope, of what passes `filters`. Cells are narrow at the
/// heel, and widen as the steps drift apart.
[[nodiscard]] Profile measure_profile(const Specimens& specimens, const dsp::Sections& filters,
                                      double bandwidth_hz);

}  // namespace footfall::analysis
