#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "protocol/cue.h"

namespace footfall::sender {

/// What a table cannot say about itself.
struct InputOptions {
  std::string columns;            ///< `--columns`, such as "time=1,left.force=18".
  std::optional<double> rate_hz;  ///< `--input-rate`.
};

/// A score or a sensor file, as messages timed from its first row. Throws InputError.
/// What the user should know of a file that was read all the same is added to `warnings`.
[[nodiscard]] std::unique_ptr<protocol::CueSource> open_input(const std::filesystem::path& file,
                                                              const InputOptions& options,
                                                              std::vector<std::string>& warnings);

}  // namespace footfall::sender
