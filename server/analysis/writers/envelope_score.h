#pragma once

#include <string>

#include "analysis/walk.h"

namespace footfall::analysis {

/// Cook's (2002) gestural score: each step's envelope as a stream of force for alternate feet, so
/// that the recorded walk can be played on any surface.
[[nodiscard]] std::string envelope_score(const Walk& walk);

}  // namespace footfall::analysis
