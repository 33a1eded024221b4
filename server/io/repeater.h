#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <thread>

namespace footfall::io {

/// Returns false, and at once, if it is stopped.
inline bool sleep_unless_stopped(std::chrono::milliseconds time, const std::stop_token& stop) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
  return !stop.stop_requested();
}

/// A thread for slow work, such as the disk's: it does it every so often, and once more at its end.
class Repeater {
 public:
  Repeater(std::chrono::milliseconds interval, std::function<void()> work)
      : thread_([interval, work = std::move(work)](const std::stop_token& stop) {
          while (sleep_unless_stopped(interval, stop)) work();
          work();
        }) {}

 private:
  std::jthread thread_;
};

}  // namespace footfall::io
