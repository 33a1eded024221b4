#pragma once

#include <algorithm>

#include "dsp/fixed_vector.h"

namespace footfall::soundscape::sounds {

inline constexpr int kMaxContourPoints = 24;

/// A smooth curve through evenly spaced points, at least one. A lone point is a constant.
struct Contour {
  dsp::FixedVector<float, kMaxContourPoints> points;

  /// For a `place` from 0 to 1: Catmull and Rom's (1974) spline, kept from overshooting.
  [[nodiscard]] float at(float place) const noexcept {
    const int last = static_cast<int>(points.size()) - 1;
    if (last == 0) return points[0];
    const float position = std::clamp(place, 0.0F, 1.0F) * last;
    const int index = std::min(static_cast<int>(position), last - 1);
    const float t = position - index;
    const float from = points[index];
    const float to = points[index + 1];
    const float rise = to - from;
    const float slope_from = index > 0 ? 0.5F * (to - points[index - 1]) : rise;
    const float slope_to = index + 1 < last ? 0.5F * (points[index + 2] - from) : rise;
    const float bulge = (1.0F - t) * (slope_from - rise) + t * (rise - slope_to);
    return std::clamp(from + t * (rise + (1.0F - t) * bulge), std::min(from, to),
                      std::max(from, to));
  }
};

}  // namespace footfall::soundscape::sounds
