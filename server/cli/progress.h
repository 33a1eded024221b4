#pragma once

#include <chrono>

namespace footfall::cli {

/// Shows how far a long job has come, on standard error. A short one shows nothing.
class Progress {
 public:
  Progress() = default;
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void show(double done_s, double total_s);

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point next_ = Clock::now() + std::chrono::seconds(1);
  bool line_is_open_ = false;
};

}  // namespace footfall::cli
