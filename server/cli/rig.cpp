#include "cli/rig.h"

#include <fmt/core.h>

#include <numeric>

#include "config/toml_writer.h"
#include "io/devices/device_choice.h"
#include "io/devices/sound_system.h"
#include "io/listening_post.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::cli {
namespace {

io::Format format_of(const config::Settings& settings) {
  return {settings.setup.channel_count(), static_cast<int>(settings.setup.timing.sample_rate_hz),
          settings.device_block_frames};
}

Wire wire_to(const io::SoundSystem& system, const io::Device& device, io::Format format) {
  return {fmt::format("{} ({})", device.name, device.system), format, system.open(device, format),
          [device, format] { return io::SoundSystem::open_again(device, format); }};
}

/// Changes `rig` only if it succeeds.
void open_device(Rig& rig, const io::SoundSystem& system, config::Draft draft,
                 const io::Device& device, bool may_fall_back) {
  io::Format format = format_of(rig.settings);
  std::string shortfall;
  if (device.outputs < format.channels) {
    shortfall = fmt::format("{} has {} outputs, and {} needs {}", device.name, device.outputs,
                            rig.settings.layout_name(), format.channels);
    if (!may_fall_back) throw InputError(shortfall);
    format.channels = std::min(device.outputs, 2);
    draft.keep_to_layout(format.channels == 2 ? "binaural" : "mono");
    shortfall += format.channels == 2 ? ": falling back to binaural, for headphones"
                                      : ": falling back to mono";
  }
  if (!system.plays(device, format) && device.usual_rate_hz != format.sample_rate_hz) {
    if (draft.has("audio", "rate")) {
      throw InputError(fmt::format("{} cannot play at {} Hz; it runs at {} Hz", device.name,
                                   format.sample_rate_hz, device.usual_rate_hz));
    }
    draft.set("audio/rate", config::number_node(device.usual_rate_hz));
  }
  config::Settings settings = draft.finish();
  rig.output = wire_to(system, device, format_of(settings));
  rig.settings = std::move(settings);
  rig.shortfall = shortfall;
}

Rig open_output(const config::Draft& draft) {
  Rig rig{.settings = draft.finish()};
  const std::string name = rig.settings.device;
  if (protocol::canonical_name(name) != "null") {
    const io::SoundSystem system;
    if (!name.empty()) {
      open_device(rig, system, draft, named_device(system.devices(), name),
                  !draft.has("audio", "layout"));
      return rig;
    }
    std::string cause = "no sound card was found";
    for (const io::Device& device :
         likely_devices(system.devices(), rig.settings.setup.channel_count())) {
      try {
        open_device(rig, system, draft, device, true);
        return rig;
      } catch (const InputError& error) {
        cause = error.what();
      }
    }
    rig.shortfall = cause + ": falling back to the null device, so nothing will be heard";
  }
  const io::Format format = format_of(rig.settings);
  rig.output = {"null", format, std::make_unique<io::NullOutput>(format)};
  return rig;
}

void open_microphones(Rig& rig) {
  const io::SoundSystem system;
  const io::Device device =
      named_device(system.devices(), rig.settings.microphone, io::Direction::kInput);
  std::vector<int>& channels = rig.settings.microphone_channels;
  if (channels.empty()) {
    channels.resize(std::min<std::size_t>(device.inputs, gait::Microphone::kMostChannels));
    std::iota(channels.begin(), channels.end(), 0);
  }
  io::Format format = format_of(rig.settings);
  format.direction = io::Direction::kInput;
  format.channels = io::ListeningPost::inputs_for(channels);
  if (format.channels > device.inputs) {
    throw InputError(
        fmt::format("{} has {} inputs, not {}", device.name, device.inputs, format.channels));
  }
  rig.microphones = wire_to(system, device, format);
}

}  // namespace

Rig open_rig(const config::Draft& draft) {
  Rig rig = open_output(draft);
  if (!rig.settings.microphone.empty()) open_microphones(rig);
  return rig;
}

}  // namespace footfall::cli
