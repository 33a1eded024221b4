#pragma once

#include "io/devices/port_audio.h"

namespace footfall::io {

/// The devices that there are just now: the sound cards, and then JACK's.
class SoundSystem {
 public:
  SoundSystem();

  [[nodiscard]] const std::vector<Device>& devices() const { return devices_; }
  [[nodiscard]] bool plays(const Device& device, Format format) const;
  /// Throws InputError.
  [[nodiscard]] std::unique_ptr<Stream> open(const Device& device, Format format) const;

  /// Looks for a device that had gone. Throws InputError.
  [[nodiscard]] static std::unique_ptr<Stream> open_again(const Device& device, Format format);

 private:
  PortAudio cards_;
  std::vector<Device> devices_;
};

}  // namespace footfall::io
