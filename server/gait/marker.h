#pragma once

#include <optional>

#include "gait/stream_clock.h"
#include "protocol/geometry.h"

namespace footfall::gait {

/// How the ground moves under a walker: not at all, or with a treadmill's belt.
struct Ground {
  Vec3 m_per_s;
  bool known = false;
};

/// Finds one foot's contacts from the path of a marker or tracker on it.
///
/// Neither a height nor stillness will do: markers sit anywhere, and a belt moves a planted foot.
/// A foot lands when its speed over the ground has fallen to a share of that swing's peak, as in
/// Ghoussayni et al. (2004) with a threshold that scales, and it is back near where it last stood.
class Marker {
 public:
  enum class Event { kNone, kLands, kLifts };

  /// Both feet share one `ground`, which each learns while it is planted.
  Event add(Vec3 position_m, double time_s, Ground& ground) noexcept;

  /// Of the latest landing.
  [[nodiscard]] float strength() const noexcept { return strength_; }
  /// Nothing while the marker is lost or its stream has stopped.
  [[nodiscard]] std::optional<Vec3> position_m(double time_s) const noexcept;

 private:
  [[nodiscard]] bool repeats(Vec3 position_m, double time_s, const Ground& ground) const noexcept;
  /// Returns false where the marker has leapt or come back, and its speed is unknown.
  bool move_to(Vec3 position_m, double time_s) noexcept;
  void learn_ground(Ground& ground) noexcept;
  Event follow_swing(Vec3 over_ground, double time_s) noexcept;
  void plant() noexcept;

  StreamClock clock_;
  double seen_s_ = kLongAgoS;
  double moved_s_ = kLongAgoS;
  Vec3 position_m_;
  Vec3 velocity_;
  Vec3 steady_velocity_;
  bool has_velocity_ = false;
  float steady_s_ = 0.0F;
  float floor_m_ = 0.0F;  ///< The marker's height when the foot stands.

  bool swinging_ = false;
  bool lifted_ = false;
  double swung_s_ = kLongAgoS;
  float peak_speed_m_per_s_ = 0.0F;
  float highest_m_ = 0.0F;
  Vec3 travel_m_;  ///< Over the ground, in this swing.
  float strength_ = 0.0F;
};

}  // namespace footfall::gait
