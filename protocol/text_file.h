#pragma once

#include <filesystem>
#include <string>

namespace footfall::protocol {

/// For what people write: configs, recipes, layouts, marks and results.
inline constexpr std::size_t kMaxTextFileMiB = 16;

/// The whole of a file or a pipe. Throws InputError where it cannot be read, or is too large.
[[nodiscard]] std::string read_bytes(const std::filesystem::path& file,
                                     std::size_t limit_mib = kMaxTextFileMiB);

/// The same, as `decode_text` leaves it. Throws InputError for a file that is not text.
[[nodiscard]] std::string read_text(const std::filesystem::path& file);

}  // namespace footfall::protocol
