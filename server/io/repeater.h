#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <thread>

namespace footfall::io {

/// A thread for slow work, such as the disk's: it does it every so often, and once more at its end.
class Repeater {
 public:
  Repeater(std::chrono::milliseconds interval, std::function<void()> work)
      : thread_([interval, work = std::move(work)](const std::stop_token& stop) {
          std::mutex mutex;
          std::condition_variable_any woken;
          std::unique_lock lock(mutex);
          for (bool last = false; !last; work()) {
            woken.wait_for(lock, stop, interval, [] { return false; });
            last = stop.stop_requested();
          }
        }) {}

 private:
  std::jthread thread_;
};

}  // namespace footfall::io
