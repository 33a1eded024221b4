#include "control/fault_board.h"

#include <algorithm>
#include <utility>

#include "control/console.h"

namespace footfall::control {

void FaultBoard::show(std::vector<std::string> faults) {
  const std::vector<std::string> before = std::exchange(faults_, std::move(faults));
  for (const std::string& fault : before) {
    if (std::count(faults_.begin(), faults_.end(), fault) > 0) continue;
    console::info("mended: " + fault);
    tell("mended", fault);
  }
  for (const std::string& fault : faults_) {
    if (std::count(before.begin(), before.end(), fault) > 0) continue;
    console::warn(fault);
    tell("fault", fault);
  }
}

void FaultBoard::tell(const std::string& change, const std::string& fault) {
  controller_.broadcast({"/event/" + change, {fault}});
  controller_.mark({change, fault});
}

}  // namespace footfall::control
