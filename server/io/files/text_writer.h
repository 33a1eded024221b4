#pragma once

#include <filesystem>
#include <memory>

#include "io/files/file_health.h"
#include "io/repeater.h"

namespace footfall::io {

/// Appends lines to a file from a thread of its own, so that a slow disk holds up no message. They
/// are with the system within a tenth of a second. What a full disk refuses waits for room.
class TextWriter {
 public:
  static constexpr std::size_t kMostWaitingBytes = 32U << 20U;

  /// Empties the file. Throws InputError.
  explicit TextWriter(const std::filesystem::path& file);

  void write(std::string_view lines);

  [[nodiscard]] const FileHealth& health() const { return health_; }

 private:
  void flush();
  /// Returns what stopped it, if anything did.
  [[nodiscard]] std::string write_taken();

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  FileHealth health_;
  std::mutex mutex_;
  std::string fresh_;
  std::size_t taken_bytes_ = 0;
  std::string taken_;  ///< From `fresh_`, by the writing thread.
  Repeater thread_;
};

}  // namespace footfall::io
