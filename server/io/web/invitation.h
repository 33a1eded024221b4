#pragma once

#include "control/json/views.h"

namespace footfall::io {

/// The address at which others reach a listener: for 0.0.0.0, this machine's first on the network.
[[nodiscard]] std::string reachable_address(const std::string& listen);

[[nodiscard]] control::Invitation invitation_to(const std::string& url);

/// The code in half-height blocks, dark on light whatever the terminal's own colours.
[[nodiscard]] std::string for_terminal(const control::Invitation& invitation, bool in_colour);

}  // namespace footfall::io
