#pragma once

#include <string>
#include <string_view>

#include "io/devices/stream.h"

namespace footfall::io {

inline constexpr std::string_view kJack = "JACK";

/// A sound card, or a client of a JACK server.
struct Device {
  std::string name;
  std::string system;  ///< Such as "ALSA".
  int outputs = 0;
  int inputs = 0;
  int usual_rate_hz = 0;
  /// The system's own choice. In JACK, a client whose ports are real sockets.
  bool is_default = false;

  [[nodiscard]] int channels(Direction direction) const {
    return direction == Direction::kOutput ? outputs : inputs;
  }
};

}  // namespace footfall::io
