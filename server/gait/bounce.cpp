#include "gait/bounce.h"

#include <cmath>

#include "gait/cadence.h"
#include "gait/tread.h"

namespace footfall::gait {

bool Bounce::add(float load, float period_s, double time_s) noexcept {
  // Between them these pass 1 to 3 Hz: the steps, but not the swing of one leg nor the jolts.
  constexpr float kPoleS = 0.055F;
  constexpr float kTrendS = 0.25F;
  constexpr float kLeastBounce = 0.022F;
  constexpr float kSlowestStepS = 1.1F;
  constexpr float kFastestStepS = 0.22F;

  for (float& stage : smoothed_) {
    approach(stage, load, period_s, kPoleS);
    load = stage;
  }
  approach(trend_, load, period_s, kTrendS);
  const float bounce = load - trend_;
  approach(depth_, std::abs(bounce), period_s, 1.0F);
  lowest_ = std::min(lowest_, bounce);

  const float threshold = std::max(kLeastBounce, 0.2F * depth_);
  const auto gap_s = static_cast<float>(time_s - stepped_s_);
  const bool too_soon = gap_s < std::max(kFastestStepS, 0.55F * step_s_);
  if (bounce < threshold || lowest_ > -0.5F * threshold || too_soon) return false;

  in_stride_ = gap_s < kSlowestStepS;
  step_s_ = in_stride_ ? std::lerp(step_s_, std::min(gap_s, kOrdinaryStepS), 0.3F) : 0.0F;
  stepped_s_ = time_s;
  // How far the body drops depends on where the sensor is, so a step is judged against the usual.
  usual_dip_ = in_stride_ ? std::lerp(usual_dip_, lowest_, 0.3F) : lowest_;
  strength_ = kOrdinaryStrength * std::pow(lowest_ / usual_dip_, 0.15F);
  lowest_ = 0.0F;
  return true;
}

}  // namespace footfall::gait
