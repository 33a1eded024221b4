#pragma once

#include "config/settings.h"
#include "io/devices/watchdog.h"

namespace footfall::cli {

/// A stream that is open, and the way to open it again.
struct Wire {
  std::string name;
  io::Format format;
  std::unique_ptr<io::Stream> stream;
  io::Watchdog::Opener open_again;

  /// Hands the stream over to a new `watchdog`. Throws InputError.
  void start(std::optional<io::Watchdog>& watchdog, io::StreamClient& client) {
    watchdog.emplace(std::move(stream), open_again, format, client);
  }
};

/// The open devices, and the settings that fit them.
struct Rig {
  Wire output;
  std::optional<Wire> microphones;
  config::Settings settings;
  /// How it falls short of what was asked for; empty if it does not.
  std::string shortfall;
};

/// Opens the device that the config names. With none named it takes the likeliest, with fewer
/// channels if need be, and the null device if all else fails. Throws InputError.
[[nodiscard]] Rig open_rig(const config::Draft& draft);

}  // namespace footfall::cli
