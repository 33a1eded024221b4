#pragma once

#include "config/settings.h"
#include "io/sound_system.h"

namespace footfall::cli {

/// An open device, and the settings that fit it.
struct Rig {
  std::unique_ptr<io::SoundSystem> system;
  std::unique_ptr<io::Output> output;
  std::unique_ptr<io::Input> microphones;  ///< Null if there are none.
  std::string device;
  config::Settings settings;
  /// How it falls short of what was asked for; empty if it does not.
  std::string shortfall;
};

/// Opens the device that the config names. With none named it takes the likeliest, with fewer
/// channels if need be, and the null device if all else fails. Throws InputError.
[[nodiscard]] Rig open_rig(const config::Draft& draft);

}  // namespace footfall::cli
