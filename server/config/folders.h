#pragma once

#include <filesystem>

namespace footfall::config {

/// What Footfall ships: the nearest `share/footfall` above the program, so that an installed copy
/// can be moved. A build folder has one that links to the source. Throws if there is none.
[[nodiscard]] std::filesystem::path data_folder();

/// The user's own recipes and tokens: `footfall` in `$XDG_DATA_HOME`. It may not exist yet.
[[nodiscard]] std::filesystem::path user_folder();

}  // namespace footfall::config
