#include "io/devices/sound_system.h"

#include "io/devices/device_choice.h"
#include "io/devices/jack.h"

namespace footfall::io {

SoundSystem::SoundSystem() : devices_(cards_.devices()) {
  const std::vector<Device> clients = jack_devices();
  devices_.insert(devices_.end(), clients.begin(), clients.end());
  std::erase_if(devices_, [](const Device& device) { return device.outputs + device.inputs == 0; });
}

bool SoundSystem::plays(const Device& device, Format format) const {
  return device.system == kJack ? device.usual_rate_hz == format.sample_rate_hz
                                : cards_.plays(device, format);
}

std::unique_ptr<Stream> SoundSystem::open(const Device& device, Format format) const {
  return device.system == kJack ? open_jack(device, format) : cards_.open(device, format);
}

std::unique_ptr<Stream> SoundSystem::open_again(const Device& device, Format format) {
  if (device.system == kJack) return open_jack(device, format);
  const PortAudio cards;
  return cards.open(same_device(cards.devices(), device), format);
}

}  // namespace footfall::io
