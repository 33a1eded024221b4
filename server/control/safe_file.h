#pragma once

#include <filesystem>
#include <string_view>

#include "protocol/input_error.h"

namespace footfall::control {

/// With the cause that `errno` holds.
[[nodiscard]] InputError unwritable(const std::filesystem::path& file);

/// Puts the text on the disk itself. After a crash or a power cut the file is the old one or the
/// new one, and never a part. Throws InputError.
void write_safely(const std::filesystem::path& file, std::string_view text, int permissions = 0666);

}  // namespace footfall::control
