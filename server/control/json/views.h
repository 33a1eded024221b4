#pragma once

#include "control/experiments/runner.h"

// What the pages show, as JSON.

namespace footfall::control {

/// Where a participant's tablet goes, and that address as a QR code: rows of `#` and spaces.
struct Invitation {
  std::string url;
  std::vector<std::string> code;
};

/// The room, the names that there are, and the range of each parameter.
[[nodiscard]] std::string room_view(const config::Settings& settings,
                                    const config::Library& library, const Invitation& invitation);

[[nodiscard]] std::string parameters_view(const std::string& surface,
                                          const std::vector<config::Parameter>& parameters);

/// It says nothing of the condition.
[[nodiscard]] std::string participant_view(const Runner& runner);
[[nodiscard]] std::string experimenter_view(const Runner& runner);

}  // namespace footfall::control
