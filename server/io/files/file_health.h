#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace footfall::io {

/// What is wrong with a file that a thread of its own is writing. Any thread but the audio thread.
class FileHealth {
 public:
  explicit FileHealth(std::string name) : name_(std::move(name)) {}

  /// Runs `write`, which returns what keeps it from writing, or nothing.
  void attend(const std::function<std::string()>& write);
  /// Something could not be kept until the disk was ready for it.
  void note_gap();

  /// Each names the file.
  [[nodiscard]] std::vector<std::string> faults() const;

 private:
  std::string name_;
  mutable std::mutex mutex_;
  std::optional<std::chrono::steady_clock::time_point> writing_since_;
  std::string obstacle_;
  bool has_gap_ = false;
};

}  // namespace footfall::io
