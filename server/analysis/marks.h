#pragma once

#include <filesystem>
#include <string>

#include "analysis/steps.h"

// A marks file lists the time at which each step begins, for a person to correct.

namespace footfall::analysis {

[[nodiscard]] std::string marks_text(std::span<const RecordedStep> steps);

/// In order of time. Reads our files and Audacity's labels. Throws InputError.
[[nodiscard]] std::vector<double> read_marks(const std::filesystem::path& file,
                                             double recording_length_s);

}  // namespace footfall::analysis
