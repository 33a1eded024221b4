#pragma once

#include <memory>
#include <string_view>

/// What the daemon tells the person who started it, on standard error. Not for the audio thread.
namespace footfall::console {

void info(std::string_view text);
void warn(std::string_view text);

/// While it lives, a thread of its own does the writing. A terminal that is paused, or a pipe that
/// nobody reads, then costs old lines and holds up no message.
class Queue {
 public:
  Queue();
  /// Waits until all are written.
  ~Queue();
  Queue(const Queue&) = delete;
  Queue& operator=(const Queue&) = delete;

 private:
  std::shared_ptr<void> thread_;
};

}  // namespace footfall::console
