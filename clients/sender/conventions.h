#pragma once

#include <optional>
#include <span>

#include "sender/recording.h"

namespace footfall::sender {

// Files seldom state their signs, units and axes, but a whole walk shows them.

/// Makes a load that is negative downwards positive.
void make_load_positive(Series& load);

/// From g, or from a converter's counts, to m/s². Gravity is the yardstick.
void convert_acceleration(std::span<Series> axes);

/// Whether three series look like an accelerometer that feels gravity, in m/s².
[[nodiscard]] bool feels_gravity(std::span<const Series> axes);

/// Turns the position tracks into metres in room axes, from Y up or Z up, and brings a walk that
/// was far from its laboratory's origin to ours. Lost markers become missing values.
void convert_positions(std::vector<Track>& tracks, std::optional<double> metres_per_unit);

}  // namespace footfall::sender
