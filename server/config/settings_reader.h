#pragma once

#include "config/settings.h"

namespace footfall::config {

/// `library` gains the files that the config names. `renamed` gets the path and the new name of
/// each key that named one.
[[nodiscard]] Settings read_settings(const Table& root, const std::filesystem::path& folder,
                                     Library library,
                                     std::vector<std::pair<std::string, std::string>>& renamed);

/// Whether a user's word is the path of a file, and not a name.
[[nodiscard]] bool names_a_file(std::string_view word);

}  // namespace footfall::config
