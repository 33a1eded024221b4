#include "io/devices/device_choice.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::io {
namespace {

bool mentions(const Device& device, std::string_view part) {
  return protocol::canonical_name(device.name).find(part) != std::string::npos;
}

/// A screen's eight channels are seldom eight speakers.
bool is_sound_card(const Device& device) {
  return mentions(device, "(hw:") && !mentions(device, "hdmi");
}

}  // namespace

std::string describe(const std::vector<Device>& devices) {
  std::string text;
  for (const Device& device : devices) {
    text += fmt::format("{}  ({}; {} out, {} in; {} Hz)\n", protocol::printable(device.name),
                        device.system, device.outputs, device.inputs, device.usual_rate_hz);
  }
  return text + "null  (plays nowhere, by the clock)";
}

Device named_device(const std::vector<Device>& devices, const std::string& name,
                    Direction direction) {
  const std::string wanted = protocol::canonical_name(name);
  std::optional<Device> partly;
  for (const Device& device : devices) {
    if (device.channels(direction) == 0) continue;
    if (protocol::canonical_name(device.name) == wanted) return device;
    const bool fits = mentions(device, wanted) || protocol::canonical_name(device.system) == wanted;
    if (fits && !partly) partly = device;
  }
  if (partly) return *partly;
  throw InputError(fmt::format("there is no device called {}. The devices are:\n{}",
                               protocol::in_quotes(protocol::printable(name)), describe(devices)));
}

Device same_device(const std::vector<Device>& devices, const Device& before) {
  const auto unnumbered = [](const std::string& name) { return name.substr(0, name.find("(hw:")); };
  std::optional<Device> renumbered;
  for (const Device& device : devices) {
    if (device.system != before.system) continue;
    if (device.name == before.name) return device;
    if (!renumbered && unnumbered(device.name) == unnumbered(before.name)) renumbered = device;
  }
  if (!renumbered) throw InputError(fmt::format("cannot open {}: it is not there", before.name));
  return *renumbered;
}

std::vector<Device> likely_devices(std::vector<Device> devices, int channels) {
  // Any other JACK client is a program, not the speakers.
  const auto is_jack = [](const Device& device) {
    return device.system == kJack && device.is_default;
  };
  std::erase_if(devices, [&](const Device& device) {
    return device.outputs == 0 || !(is_jack(device) || is_sound_card(device) || device.is_default);
  });
  for (Device& device : devices) {
    // A desktop's default device claims dozens of channels, and mixes them down to two.
    if (!is_jack(device) && !is_sound_card(device)) device.outputs = std::min(device.outputs, 2);
  }
  const auto rank = [&](const Device& device) {
    return std::tuple(device.outputs < channels, !is_jack(device), !device.is_default);
  };
  std::stable_sort(devices.begin(), devices.end(),
                   [&](const Device& a, const Device& b) { return rank(a) < rank(b); });
  return devices;
}

}  // namespace footfall::io
