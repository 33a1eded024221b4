#pragma once

#include "dsp/fixed_vector.h"
#include "protocol/geometry.h"

namespace footfall::soundscape {

using Waypoints = dsp::FixedVector<Vec3, 32>;

/// A closed loop of straight legs, and a place on it. One waypoint is a place that stays put.
class Path {
 public:
  explicit Path(const Waypoints& waypoints = {Vec3{}}) noexcept : waypoints_(waypoints) {}

  /// Regular and level, with its first corner in front, and leftwards from there.
  [[nodiscard]] static Path polygon(int corners, float radius_m) noexcept;

  /// Moves on, and returns the new place.
  Vec3 advance(float distance_m) noexcept;

  [[nodiscard]] float nearest_m(Vec3 point) const noexcept;

 private:
  [[nodiscard]] Vec3 leg(std::size_t index) const noexcept {
    return waypoints_[(index + 1) % waypoints_.size()] - waypoints_[index];
  }

  Waypoints waypoints_;
  std::size_t leg_ = 0;
  double along_m_ = 0.0;
};

}  // namespace footfall::soundscape
