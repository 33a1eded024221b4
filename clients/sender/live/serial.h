#pragma once

#include <atomic>
#include <string>

#include "sender/live/report.h"

namespace footfall::sender {

struct SerialOptions {
  std::string device;
  int baud = 115200;
  std::string columns;  ///< `--columns`, for lines of numbers.
};

/// Relays a serial port to the daemon until `stop` is set, waiting for the port whenever it is
/// unplugged. Throws InputError for what waiting cannot mend.
void relay_serial(const SerialOptions& options, const std::string& host_and_port,
                  const std::atomic<bool>& stop, const Report& report);

}  // namespace footfall::sender
