#pragma once

#include <memory>
#include <vector>

#include "io/devices/device.h"

// JACK is not reached through PortAudio, which hangs or aborts once the server has gone.
namespace footfall::io {

/// None where no server is running. It never starts one.
[[nodiscard]] std::vector<Device> jack_devices();

/// A client called "footfall", wired in order to the device's ports. Throws InputError.
[[nodiscard]] std::unique_ptr<Stream> open_jack(const Device& device, Format format);

}  // namespace footfall::io
