#pragma once

#include <filesystem>
#include <fstream>
#include <mutex>

#include "io/repeater.h"

namespace footfall::io {

/// Appends to a file from a thread of its own, so that a slow disk holds up no message. What it is
/// given is with the system within a tenth of a second.
class TextWriter {
 public:
  /// Empties the file. Throws InputError.
  explicit TextWriter(const std::filesystem::path& file);

  void write(std::string_view text);

 private:
  void flush();

  std::string name_;
  std::ofstream file_;
  std::mutex mutex_;
  std::string unwritten_;
  Repeater thread_;
};

/// Throws InputError.
[[nodiscard]] std::ofstream create_text_file(const std::filesystem::path& file);

}  // namespace footfall::io
