#pragma once

#include <chrono>
#include <string>
#include <thread>

namespace footfall::io {

/// Ends the process if something that cannot be interrupted, such as a call to a sound system or
/// to a disk, takes too long.
class Deadline {
 public:
  /// In place of the one before.
  void set(std::chrono::seconds time, int exit_status, std::string last_words);
  void lift() { thread_ = {}; }

  /// Runs no destructor, since that is what would hang.
  [[noreturn]] static void expire(int exit_status, const std::string& last_words);

 private:
  std::jthread thread_;
};

}  // namespace footfall::io
