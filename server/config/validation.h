#pragma once

#include "config/library.h"

namespace footfall::config {

/// What a file is, by the keys in it. Throws InputError if it is not TOML or JSON.
[[nodiscard]] Kind kind_of(const std::filesystem::path& file);

/// Reads the asset as what it says it is, and throws InputError at the first fault.
void validate(const Asset& asset, const Library& library);

}  // namespace footfall::config
