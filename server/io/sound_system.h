#pragma once

#include <memory>
#include <string>
#include <vector>

#include "io/stream.h"

namespace footfall::io {

struct Device {
  int index = 0;
  std::string name;
  std::string system;  ///< Such as "ALSA".
  int outputs = 0;
  int inputs = 0;
  int usual_rate_hz = 0;
  bool is_default = false;
};

/// PortAudio, without the complaints that ALSA and JACK print while it looks for devices. It must
/// outlive what it opens.
class SoundSystem {
 public:
  SoundSystem();
  ~SoundSystem();
  SoundSystem(const SoundSystem&) = delete;
  SoundSystem& operator=(const SoundSystem&) = delete;

  [[nodiscard]] const std::vector<Device>& devices() const { return devices_; }

  [[nodiscard]] bool plays(const Device& device, Format format) const;

  // Both throw InputError.
  [[nodiscard]] std::unique_ptr<Output> open(const Device& device, Format format) const;
  [[nodiscard]] std::unique_ptr<Input> open_input(const Device& device, Format format) const;

 private:
  std::vector<Device> devices_;
  bool ready_ = false;
};

}  // namespace footfall::io
