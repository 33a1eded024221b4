#include "cli/progress.h"

#include <fmt/core.h>
#include <unistd.h>

#include <iostream>

namespace footfall::cli {

Progress::~Progress() {
  if (line_is_open_) std::cerr << "\r\x1b[K";
}

void Progress::show(double done_s, double total_s) {
  if (Clock::now() < next_) return;
  // A terminal gets one line that changes; a log gets a new one now and then.
  line_is_open_ = isatty(STDERR_FILENO) != 0;
  next_ = Clock::now() + std::chrono::milliseconds(line_is_open_ ? 200 : 3000);
  std::cerr << fmt::format("{:3.0f}%  {:.0f} of {:.0f} s{}", 100.0 * done_s / total_s, done_s,
                           total_s, line_is_open_ ? '\r' : '\n');
}

}  // namespace footfall::cli
