#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "protocol/geometry.h"

namespace footfall::gait {

/// One foot of an idealised walker, drawn otherwise than the steps that Gait generates.
struct IdealFoot {
  double first_s = 0.5;
  double stride_s = 1.2;
  double stance_s = 0.72;
  int contacts = 10;

  /// From 0 to 1 in a stance, and on through the swing.
  [[nodiscard]] double progress(double time_s) const {
    if (time_s < first_s || time_s >= end_s()) return 2.0;
    return std::fmod(time_s - first_s, stride_s) / stance_s;
  }

  /// Two humps, each of about 1 (Alexander and Jayes, 1980).
  [[nodiscard]] double force(double time_s) const {
    const double angle = std::numbers::pi * progress(time_s);
    return angle < std::numbers::pi ? (std::sin(angle) + 0.33 * std::sin(3 * angle)) / 0.94 : 0.0;
  }

  /// One hump within the stance.
  [[nodiscard]] double hump(double time_s, double from, double to) const {
    const double within = (progress(time_s) - from) / (to - from);
    return within > 0.0 && within < 1.0 ? std::sin(std::numbers::pi * within) : 0.0;
  }

  /// The heel's path along y, from a stand: it rises, swings `length_m` forward, and lands.
  [[nodiscard]] Vec3 heel(double time_s, double length_m, double lift_m = 0.2) const {
    const double swing_s = stride_s - stance_s;
    const double since_s = std::clamp(time_s - first_s + swing_s, 0.0, contacts * stride_s - 1e-6);
    const double swung = std::min(std::fmod(since_s, stride_s) / swing_s, 1.0);
    const double forward = 0.5 - 0.5 * std::cos(std::numbers::pi * swung);
    const double height = std::sin(std::numbers::pi * swung);
    return {0.1F, static_cast<float>(length_m * (std::floor(since_s / stride_s) + forward)),
            static_cast<float>(0.05 + lift_m * height * height)};
  }

  [[nodiscard]] double end_s() const { return first_s + contacts * stride_s; }
  [[nodiscard]] std::vector<double> landings() const {
    std::vector<double> times_s(contacts);
    for (int index = 0; index < contacts; ++index) times_s[index] = first_s + index * stride_s;
    return times_s;
  }
};

}  // namespace footfall::gait
