#pragma once

#include <filesystem>

namespace footfall::io {

/// A file that is written under another name, and takes its own only once it is whole. A failure
/// then leaves nothing behind, and spares what was there before.
class PendingFile {
 public:
  /// Throws InputError where the file could not be written.
  explicit PendingFile(const std::filesystem::path& file);
  ~PendingFile();
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;

  /// Where to write.
  [[nodiscard]] const std::filesystem::path& path() const { return pending_; }
  /// Writes the whole of it. Throws InputError.
  void write(std::string_view text) const;
  void keep();

 private:
  std::filesystem::path final_;
  std::filesystem::path pending_;
};

}  // namespace footfall::io
