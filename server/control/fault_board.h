#pragma once

#include "control/controller.h"

namespace footfall::control {

/// What is wrong with a live run just now. The terminal, the subscribers and the log are told when
/// each fault begins and when it ends.
class FaultBoard {
 public:
  explicit FaultBoard(Controller& controller) : controller_(controller) {}

  /// All that stand. A fault is known by its text.
  void show(std::vector<std::string> faults);
  [[nodiscard]] const std::vector<std::string>& faults() const { return faults_; }

 private:
  void tell(const std::string& change, const std::string& fault);

  Controller& controller_;
  std::vector<std::string> faults_;
};

}  // namespace footfall::control
