#pragma once

#include <optional>

#include "io/sound_system.h"

namespace footfall::io {

/// A line for each device, the null device included.
[[nodiscard]] std::string describe(const std::vector<Device>& devices);

/// By its name, its system's name, or a part of its name, among those with any of those `channels`.
/// Throws InputError, listing the devices.
[[nodiscard]] Device named_device(const std::vector<Device>& devices, const std::string& name,
                                  int Device::*channels = &Device::outputs);

/// The devices that may be taken without being asked for, the likeliest first, each with the number
/// of outputs that can be trusted to be real.
[[nodiscard]] std::vector<Device> likely_devices(std::vector<Device> devices, int channels);

}  // namespace footfall::io
