#include "config/folders.h"

#include <cstdlib>
#include <stdexcept>

namespace footfall::config {

std::filesystem::path data_folder() {
  const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe");
  for (std::filesystem::path folder = program; folder.has_relative_path();) {
    folder = folder.parent_path();
    std::filesystem::path data = folder / "share" / "footfall";
    std::error_code ignored;
    if (is_directory(data / "config", ignored)) return data;
  }
  throw std::runtime_error("found no share/footfall in any folder above " + program.string() +
                           ": install it with `cmake --install`, or link to it in place of a copy");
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
