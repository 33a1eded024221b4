#pragma once

#include <fmt/core.h>

#include "engine/command.h"

// The CSV of `--events`.

namespace footfall::cli {

inline constexpr std::string_view kEventHeader = "time_s,walker,foot,event,strength,x_m,y_m\n";

/// Empty for the distractor, who is no walker, and for the ice.
inline std::string event_row(const engine::Event& event, double sample_rate_hz) {
  if (event.kind != engine::Event::Kind::kContact || event.walker == 0) return "";
  return fmt::format("{:.5f},{},{},{},{:.3f},{:.3f},{:.3f}\n", event.frame / sample_rate_hz,
                     event.walker, name_of(event.foot), event.down ? "down" : "up", event.strength,
                     event.position.x, event.position.y);
}

}  // namespace footfall::cli
