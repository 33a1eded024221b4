#pragma once

#include <optional>

#include <vector>

#include "io/devices/device.h"

namespace footfall::io {

/// A line for each device, the null device included.
[[nodiscard]] std::string describe(const std::vector<Device>& devices);

/// By its name, its system's name, or a part of its name, among those with that direction.
/// Throws InputError, listing the devices.
[[nodiscard]] Device named_device(const std::vector<Device>& devices, const std::string& name,
                                  Direction direction = Direction::kOutput);

/// A card that is plugged in again may have another number. Throws InputError.
[[nodiscard]] Device same_device(const std::vector<Device>& devices, const Device& before);

/// The devices that may be taken without being asked for, the likeliest first, each with the number
/// of outputs that can be trusted to be real.
[[nodiscard]] std::vector<Device> likely_devices(std::vector<Device> devices, int channels);

}  // namespace footfall::io
