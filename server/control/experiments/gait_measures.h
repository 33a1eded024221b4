#pragma once

#include <optional>
#include <span>

#include "engine/command.h"

namespace footfall::control {

/// A measure is absent where there were too few steps for it.
struct GaitMeasures {
  int steps = 0;
  std::optional<double> steps_per_minute;
  std::optional<double> stance_s;
  /// The time from a left landing to the right one, less that from a right one to the left, as a
  /// share of their sum.
  std::optional<double> asymmetry;
};

/// Of one walker's contacts. Pauses and standing, which are whatever lasts over 2 s, are left out.
[[nodiscard]] GaitMeasures measure_gait(std::span<const engine::Event> events,
                                        double sample_rate_hz);

}  // namespace footfall::control
