#pragma once

#include <string>

#include "analysis/learning.h"

namespace footfall::analysis {

/// An SVG of the envelope with its marks, the mean step, and the spectrum beside the surface's.
[[nodiscard]] std::string picture_svg(const Walk& walk, const Specimens& specimens,
                                      const footsteps::Surface& surface);

}  // namespace footfall::analysis
