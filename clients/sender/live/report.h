#pragma once

#include <functional>
#include <string>
#include <utility>

namespace footfall::sender {

/// Tells the user how a live source is doing, one line at a time.
using Report = std::function<void(const std::string&)>;

/// Passes a line on unless it was also the last, so that a wait of hours is one line.
class Reporter {
 public:
  explicit Reporter(Report report) : report_(std::move(report)) {}

  void operator()(const std::string& line) {
    if (line != std::exchange(last_, line)) report_(line);
  }

 private:
  Report report_;
  std::string last_;
};

}  // namespace footfall::sender
