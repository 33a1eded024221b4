#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "sender/recording.h"

namespace footfall::sender {

/// For whatever is read into memory whole.
inline constexpr std::size_t kMaxInputMiB = 2048;
/// A score that is larger is read a line at a time, and may then be of any size.
inline constexpr std::size_t kStreamedScoreMiB = 4;

/// What a table cannot say about itself.
struct InputOptions {
  std::string columns;            ///< `--columns`, such as "time=1,left.force=18".
  std::optional<double> rate_hz;  ///< `--input-rate`.
};

/// A score or a sensor file, as messages timed from its first row. Throws InputError.
[[nodiscard]] std::unique_ptr<protocol::CueSource> open_input(const std::filesystem::path& file,
                                                              const InputOptions& options,
                                                              Warnings& warnings);

/// The same for the bytes of a file.
[[nodiscard]] std::unique_ptr<protocol::CueSource> parse_input(std::string bytes,
                                                               const std::filesystem::path& file,
                                                               const InputOptions& options,
                                                               Warnings& warnings);

}  // namespace footfall::sender
