#pragma once

#include "analysis/profile.h"
#include "models/step_envelope.h"

namespace footfall::analysis {

inline constexpr std::size_t kFewestBreakpoints = 6;
inline constexpr std::size_t kMostBreakpoints = 10;

/// The fewest breakpoints that follow the profile's peaks and valleys closely. The loudest is 0 dB.
[[nodiscard]] models::Breakpoints fit_breakpoints(std::span<const ProfileCell> profile);

/// The integral of the mean power over time.
[[nodiscard]] double envelope_energy_s(const models::Breakpoints& points);

}  // namespace footfall::analysis
