#pragma once

#include "analysis/recording.h"

namespace footfall::analysis {

/// A moment at which the sound grows, and which may be a step.
struct Onset {
  double time_s;
  float rise_db;
  float level_db;
};

/// In order of time. Each band is judged against its own background, so a step is found as well
/// over rumble as over hiss.
[[nodiscard]] std::vector<Onset> find_onsets(const Recording& recording);

}  // namespace footfall::analysis
