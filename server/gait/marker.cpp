#include "gait/marker.h"

#include <cmath>
#include <utility>

#include "gait/tread.h"

namespace footfall::gait {
namespace {

constexpr float kSwingMPerS = 0.4F;
constexpr float kNearFloorM = 0.035F;
/// The toe leaves the ground this long after the heel.
constexpr float kPushOffS = 0.1F;

}  // namespace

Marker::Event Marker::add(Vec3 position_m, double time_s, Ground& ground) noexcept {
  const float distance_m = length(position_m);
  if (!std::isfinite(distance_m) || distance_m == 0.0F) return Event::kNone;
  seen_s_ = time_s;
  if (repeats(position_m, time_s, ground) || !move_to(position_m, time_s)) return Event::kNone;

  learn_ground(ground);
  floor_m_ = std::min(floor_m_, position_m.z);
  if (swinging_) return follow_swing(velocity_ - ground.m_per_s, time_s);
  const float speed_m_per_s = length(velocity_ - ground.m_per_s);

  // What is left of the last swing's speed is not a new swing.
  peak_speed_m_per_s_ = std::min(peak_speed_m_per_s_, speed_m_per_s);
  if (speed_m_per_s > peak_speed_m_per_s_ + kSwingMPerS ||
      (position_m.z > floor_m_ + kNearFloorM && velocity_.z > 0.5F * kSwingMPerS)) {
    swinging_ = true;
    lifted_ = false;
    swung_s_ = time_s;
    highest_m_ = position_m.z;
    travel_m_ = {};
  }
  return Event::kNone;
}

/// A game repeats a pose between its tracker's frames, and a tracker repeats one that it has lost.
/// Only near a still floor can a pose that lasts be true.
bool Marker::repeats(Vec3 position_m, double time_s, const Ground& ground) const noexcept {
  constexpr float kSlowestFrameS = 0.045F;
  return position_m == position_m_ &&
         (time_s - moved_s_ < kSlowestFrameS || position_m.z > floor_m_ + kNearFloorM ||
          length(ground.m_per_s) > kSwingMPerS);
}

bool Marker::move_to(Vec3 position_m, double time_s) noexcept {
  constexpr float kLongestGapS = 0.15F;
  constexpr float kFastestMPerS = 20.0F;
  constexpr float kSpeedSmoothingS = 0.007F;

  const auto gap_s = static_cast<float>(time_s - clock_.last_s());
  if (!clock_.started()) floor_m_ = position_m.z;
  if (position_m != position_m_) moved_s_ = time_s;
  const Vec3 move_m = position_m - position_m_;
  position_m_ = position_m;
  clock_.tick(time_s);

  // A long gap is either lost frames or a delayed packet. The foot's momentum tells which.
  const float period_s = clock_.period_s();
  const Vec3 if_delayed = move_m * (1.0F / period_s);
  const Vec3 if_lost = move_m * (1.0F / std::max(gap_s, period_s));
  const Vec3 measured =
      length(if_lost - velocity_) < length(if_delayed - velocity_) ? if_lost : if_delayed;
  if (gap_s > kLongestGapS || length(measured) > kFastestMPerS) {
    has_velocity_ = swinging_ = false;
    peak_speed_m_per_s_ = steady_s_ = 0.0F;
    return false;
  }
  if (!has_velocity_) velocity_ = measured;
  has_velocity_ = true;
  approach(velocity_, measured, period_s, kSpeedSmoothingS);
  return true;
}

void Marker::learn_ground(Ground& ground) noexcept {
  constexpr float kFirstProofS = 0.06F;
  constexpr float kLongestCoastS = 0.3F;
  constexpr float kBeltFollowingS = 0.15F;

  const float allowance_m_per_s = 0.2F + 0.05F * length(velocity_);
  if (length(on_floor(steady_velocity_) - velocity_) > allowance_m_per_s) steady_s_ = 0.0F;
  approach(steady_velocity_, velocity_, clock_.period_s(), 0.5F * steady_s_);
  const float steady_s = std::exchange(steady_s_, steady_s_ + clock_.period_s());
  if (steady_s < kFirstProofS) return;

  // No swing keeps one velocity for long: the belt has changed speed, or the foot stands higher.
  const bool low = position_m_.z < floor_m_ + kNearFloorM;
  if (ground.known ? swinging_ && steady_s > kLongestCoastS : low) {
    ground = {on_floor(steady_velocity_), true};
    plant();
  } else if (!swinging_ && low) {
    approach(ground.m_per_s, on_floor(velocity_), clock_.period_s(), kBeltFollowingS);
  }
}

Marker::Event Marker::follow_swing(Vec3 over_ground, double time_s) noexcept {
  constexpr float kLandingSpeedShare = 0.19F;
  constexpr float kBrakingPerS = 7.0F;
  constexpr float kLandingHeightShare = 0.35F;
  constexpr float kLeastTravelM = 0.03F;
  constexpr float kShortestStrideM = 0.4F;
  constexpr float kRaisedToeM = 0.2F;
  constexpr float kOrdinarySwingMPerS = 4.0F;

  peak_speed_m_per_s_ = std::max(peak_speed_m_per_s_, length(over_ground));
  highest_m_ = std::max(highest_m_, position_m_.z);
  travel_m_ = travel_m_ + over_ground * clock_.period_s();

  // A stride ends when the foot stops going forward, though a toe is then still on its way down.
  // A step on the spot ends when the foot stops coming down.
  const bool strode = length(on_floor(travel_m_)) > kShortestStrideM && over_ground.z < kSwingMPerS;
  const float speed_m_per_s = length(strode ? on_floor(over_ground) : over_ground);
  const float low_m =
      strode ? kRaisedToeM : std::max(kNearFloorM, kLandingHeightShare * (highest_m_ - floor_m_));
  // A speed is a sample old by the time it is known, and the foot has slowed since.
  const float slow_share = kLandingSpeedShare + kBrakingPerS * std::min(clock_.period_s(), 0.04F);
  if (speed_m_per_s < slow_share * peak_speed_m_per_s_ && position_m_.z < floor_m_ + low_m) {
    plant();
    strength_ = kOrdinaryStrength * std::pow(peak_speed_m_per_s_ / kOrdinarySwingMPerS, 0.4F);
    return lifted_ ? Event::kLands : Event::kNone;
  }
  if (lifted_ || time_s - swung_s_ < kPushOffS || length(travel_m_) < kLeastTravelM) {
    return Event::kNone;
  }
  lifted_ = true;
  return Event::kLifts;
}

void Marker::plant() noexcept {
  swinging_ = false;
  floor_m_ = position_m_.z;
}

std::optional<Vec3> Marker::position_m(double time_s) const noexcept {
  return time_s - seen_s_ <= kStreamTimeoutS ? std::optional(position_m_) : std::nullopt;
}

}  // namespace footfall::gait
