#pragma once

#include <filesystem>
#include <string>

namespace footfall::protocol {

/// A whole file. Throws InputError where it cannot be read, or is over 2 GiB.
[[nodiscard]] std::string read_bytes(const std::filesystem::path& file);

/// Text as people save it, turned into UTF-8 with `\n` line ends. It may be UTF-8, UTF-16 or
/// UTF-32, with or without a byte-order mark. What is none of these is taken for Windows-1252.
[[nodiscard]] std::string decode_text(std::string bytes);

/// Both of the above. Throws InputError for a file that is not text.
[[nodiscard]] std::string read_text(const std::filesystem::path& file);

}  // namespace footfall::protocol
