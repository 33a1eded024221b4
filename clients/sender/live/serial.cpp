#include "sender/live/serial.h"

#include <fmt/core.h>

#include <system_error>
#include <thread>

#include "protocol/input_error.h"
#include "sender/links.h"
#include "sender/live/serial_decoder.h"
#include "sender/playback.h"

namespace footfall::sender {
namespace {

void refuse_if_lasting(const std::error_code& code, const SerialOptions& options) {
  const auto is = [&](std::errc cause) { return code.value() == static_cast<int>(cause); };
  if (is(std::errc::permission_denied)) {
    throw InputError(options.device, 0, "may not be opened; join the group that owns it (dialout)");
  }
  if (is(std::errc::invalid_argument)) {
    throw InputError(options.device, 0, fmt::format("cannot run at --baud {}", options.baud));
  }
  if (is(std::errc::inappropriate_io_control_operation) || is(std::errc::is_a_directory)) {
    throw InputError(options.device, 0, "is not a serial port");
  }
}

}  // namespace

void relay_serial(const SerialOptions& options, const std::string& host_and_port,
                  const std::atomic<bool>& stop, const Report& report) {
  const std::vector<Role> roles = parse_roles(options.columns).streams;
  OscLink daemon(host_and_port, kDefaultDaemonPort);
  Reporter say(report);
  for (bool first_try = true; !stop; first_try = false) {
    try {
      SerialLink port(options.device, options.baud);
      say("reading " + options.device);
      SerialDecoder decoder(roles);
      while (!stop) {
        daemon.send(decoder.feed(port.read(kPollInterval)));
        if (const std::string why = decoder.complaint(); !why.empty()) {
          say(options.device + ' ' + why);
        }
      }
    } catch (const std::system_error& error) {
      // Later on, a port that has just been plugged in may refuse us for a moment.
      if (first_try) refuse_if_lasting(error.code(), options);
      say(fmt::format("waiting for {}: {}", options.device, error.code().message()));
      std::this_thread::sleep_for(kPollInterval);
    }
  }
}

}  // namespace footfall::sender
