#pragma once

#include <string>

#include "analysis/specimens.h"
#include "models/step_envelope.h"

namespace footfall::analysis {

/// Of all that is above the rumble.
[[nodiscard]] models::Breakpoints prototype_envelope(const Specimens& specimens);

/// A few lines for a person.
[[nodiscard]] std::string summary_text(const Walk& walk, const Specimens& specimens);

/// One object, whose keys docs/analysis.md lists.
[[nodiscard]] std::string json_text(const Walk& walk, const Specimens& specimens);

}  // namespace footfall::analysis
