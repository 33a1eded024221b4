#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "protocol/input_error.h"

namespace footfall::cli {

/// Throws InputError if an output would overwrite an input, or another output. Empty names are
/// none.
inline void refuse_overwriting(std::vector<std::string> inputs,
                               const std::vector<std::string>& outputs) {
  namespace fs = std::filesystem;
  for (const std::string& output : outputs) {
    if (output.empty() || (fs::exists(output) && !fs::is_regular_file(output))) continue;
    for (const std::string& other : inputs) {
      std::error_code ignored;
      if (!other.empty() && fs::weakly_canonical(fs::absolute(other), ignored) ==
                                fs::weakly_canonical(fs::absolute(output))) {
        throw InputError(output, 0, "is named twice, and would be overwritten");
      }
    }
    inputs.push_back(output);
  }
}

}  // namespace footfall::cli
