#pragma once

#include "engine/setup.h"
#include "protocol/request.h"

// Addresses that are another way to say something.

namespace footfall::control {

/// Source 1 is walker 1's feet. Any other request comes back as it is.
[[nodiscard]] protocol::Request as_walker(protocol::Request request);

/// What a level in dB SPL is above the gain that gives it; nothing for an address that is no level.
/// Throws InputError where the rig has no measured reference.
[[nodiscard]] std::optional<float> level_above_gain_db(protocol::Address address,
                                                       const engine::Calibration& calibration);

/// A level as its gain, and then `as_walker`. Throws InputError.
[[nodiscard]] protocol::Request plain_form(protocol::Request request,
                                           const engine::Calibration& calibration);

}  // namespace footfall::control
