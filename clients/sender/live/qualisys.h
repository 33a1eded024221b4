#pragma once

#include <array>
#include <atomic>
#include <string>

#include "sender/live/report.h"

namespace footfall::sender {

struct QualisysOptions {
  std::string server;                  ///< HOST[:PORT] of Qualisys Track Manager.
  std::array<std::string, 2> markers;  ///< Left and right; found by name where empty.
  bool plates = true;                  ///< Without them, the markers give the contacts.
};

/// Asks QTM for its frames and relays them to the daemon until `stop` is set, asking again whenever
/// they cease. Throws InputError.
void relay_qualisys(const QualisysOptions& options, const std::string& host_and_port,
                    const std::atomic<bool>& stop, const Report& report);

}  // namespace footfall::sender
