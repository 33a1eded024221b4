#pragma once

#include <memory>
#include <vector>

#include "io/devices/device.h"

namespace footfall::io {

/// The sound cards, without the complaints that ALSA prints while they are looked for. They are
/// looked for again only when none of these, and none of their streams, is left. Any thread.
class PortAudio {
 public:
  PortAudio();
  ~PortAudio();
  PortAudio(const PortAudio&) = delete;
  PortAudio& operator=(const PortAudio&) = delete;

  [[nodiscard]] const std::vector<Device>& devices() const { return devices_; }
  [[nodiscard]] bool plays(const Device& device, Format format) const;
  /// Throws InputError.
  [[nodiscard]] std::unique_ptr<Stream> open(const Device& device, Format format) const;

 private:
  [[nodiscard]] int index_of(const Device& device) const;

  std::vector<Device> devices_;
  bool ready_ = false;
};

}  // namespace footfall::io
