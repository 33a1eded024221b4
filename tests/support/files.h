#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace footfall::test {

/// A path inside the project.
std::filesystem::path project_path(std::string_view relative);

/// A path inside the third-party recordings in `../shared/data`. Tests skip where it is absent.
std::filesystem::path recordings_path(std::string_view relative);

std::string contents_of(const std::filesystem::path& file);

/// A new folder, removed with all it holds at the end of the test.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  std::string path(std::string_view name = {}) const { return root_ / name; }
  /// Returns the file's path.
  std::string write(std::string_view name, std::string_view contents) const;

 private:
  std::filesystem::path root_;
};

}  // namespace footfall::test
