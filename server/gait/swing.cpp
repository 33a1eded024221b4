#include "gait/swing.h"

#include <cmath>

#include "gait/tread.h"

namespace footfall::gait {

std::optional<float> Swing::add(float motion, float jolt, double time_s) noexcept {
  constexpr float kPushOff = 3.0F;
  constexpr float kSettlingS = 0.2F;
  constexpr float kHumpEndShare = 0.65F;

  if (phase_ == Phase::kStanding) {
    if (motion < kPushOff || time_s - landed_s_ < kSettlingS) return std::nullopt;
    phase_ = Phase::kPushing;
    began_s_ = time_s;
    peak_ = 0.0F;
  }
  if (phase_ == Phase::kPushing) {
    if (motion > peak_) pushed_s_ = time_s;
    peak_ = std::max(peak_, motion);
    if (motion > kHumpEndShare * peak_) return std::nullopt;
    phase_ = Phase::kFlying;
    trough_ = peak_ = motion;
  }
  if (!has_landed(motion, jolt, time_s)) {
    if (motion < std::max(trough_, kHumpEndShare * peak_)) trough_ = peak_ = motion;
    peak_ = std::max(peak_, motion);
    return std::nullopt;
  }
  phase_ = Phase::kStanding;
  landed_s_ = time_s;
  // How hard a sensor brakes depends on where it is strapped, so a step is judged by the usual.
  usual_braking_ = usual_braking_ > 0.0F ? std::lerp(usual_braking_, peak_, 0.5F) : peak_;
  return kOrdinaryStrength * std::pow(peak_ / usual_braking_, 0.4F);
}

bool Swing::has_landed(float motion, float jolt, double time_s) const noexcept {
  constexpr float kShortestFlightS = 0.2F;
  constexpr float kSoonestLandingS = 0.33F;

  const bool braking = peak_ > 1.3F * trough_ + 2.0F;
  return braking && time_s - pushed_s_ > kShortestFlightS && time_s - began_s_ > kSoonestLandingS &&
         (jolt > 2.0F + 0.08F * motion || motion < 0.7F * peak_);
}

}  // namespace footfall::gait
