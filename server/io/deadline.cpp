#include "io/deadline.h"

#include "control/console.h"
#include "io/repeater.h"

namespace footfall::io {

void Deadline::set(std::chrono::seconds time, int exit_status, std::string last_words) {
  thread_ = std::jthread([=, words = std::move(last_words)](const std::stop_token& stop) {
    if (sleep_unless_stopped(time, stop)) expire(exit_status, words);
  });
}

void Deadline::expire(int exit_status, const std::string& last_words) {
  console::warn(last_words);
  // The terminal may be what is stuck, so it is given a moment and not waited for.
  std::this_thread::sleep_for(std::chrono::milliseconds(200));
  std::_Exit(exit_status);
}

}  // namespace footfall::io
