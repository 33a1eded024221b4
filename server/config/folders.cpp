#include "config/folders.h"

#include <cstdlib>

namespace footfall::config {

std::filesystem::path data_folder() {
  std::error_code ignored;
  const auto prefix =
      std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
  const std::filesystem::path installed = prefix / "share" / "footfall";
  return is_directory(installed, ignored) ? installed : std::filesystem::path(FOOTFALL_SOURCE_DIR);
}

std::filesystem::path user_folder() {
  const char* const data_home = std::getenv("XDG_DATA_HOME");
  if (data_home != nullptr && *data_home != '\0') {
    return std::filesystem::path(data_home) / "footfall";
  }
  const char* const home = std::getenv("HOME");
  return std::filesystem::path(home != nullptr ? home : "/var/empty") / ".local/share/footfall";
}

}  // namespace footfall::config
