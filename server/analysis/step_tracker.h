#pragma once

#include "analysis/onsets.h"

namespace footfall::analysis {

/// The times of the onsets that make the best walk: strong ones at a steady pace, by dynamic
/// programming as in Ellis's (2007) beat tracker. The pace is itself chosen by that score, since a
/// limp splits the autocorrelation peak that Cook (2002) looks for. Empty if none stands out.
[[nodiscard]] std::vector<double> track_steps(std::span<const Onset> onsets);

}  // namespace footfall::analysis
