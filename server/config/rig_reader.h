#pragma once

#include "config/document.h"
#include "engine/setup.h"

namespace footfall::config {

// The parts of a config that describe the lab itself.

/// A rectangle (`x = [from, to]` and `y = [from, to]`), a circle (`centre` and `radius_m`) or a
/// polygon (`corners`).
[[nodiscard]] engine::Area read_area(const Table& table);

/// `[shoes]` and `[haptics]`. Their channels must be clear of the layout's, and of each other.
[[nodiscard]] engine::BodyChannels read_body_channels(const Table& root,
                                                      const spatial::Layout& layout);

[[nodiscard]] engine::Calibration read_calibration(const Table& table);

}  // namespace footfall::config
