#pragma once

#include <string>

#include "analysis/learning.h"

namespace footfall::analysis {

/// A TOML string that holds any text, even a file's name that is not UTF-8.
[[nodiscard]] std::string toml_text(std::string_view text);

/// A surface file. `notes` become comments at its top.
[[nodiscard]] std::string recipe_text(const LearntSurface& learnt, std::string_view description,
                                      std::string_view notes);

}  // namespace footfall::analysis
