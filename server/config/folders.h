#pragma once

#include <filesystem>

namespace footfall::config {

/// What Footfall ships. An installed copy has it beside it; one in a build folder uses the source.
[[nodiscard]] std::filesystem::path data_folder();

/// The user's own recipes and tokens: `footfall` in `$XDG_DATA_HOME`. It may not exist yet.
[[nodiscard]] std::filesystem::path user_folder();

}  // namespace footfall::config
