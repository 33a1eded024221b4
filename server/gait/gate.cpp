#include "gait/gate.h"

#include <cmath>

namespace footfall::gait {

bool Gate::add(float level, float echo, float elapsed_s) noexcept {
  constexpr float kListenFirstS = 0.05F;
  constexpr float kSwellS = 0.1F;
  constexpr float kMeanS = 0.6F;
  constexpr float kRangeMemoryS = 10.0F;
  constexpr float kShutShare = 0.6F;

  time_s_ += elapsed_s;
  if (time_s_ < kListenFirstS) {
    smoothed_ = mean_ = valley_ = std::max(smoothed_, level);
    return false;
  }
  approach(smoothed_, level, elapsed_s, kSwellS);
  approach(mean_, smoothed_, elapsed_s, kMeanS);
  approach(valley_, smoothed_, elapsed_s, smoothed_ < valley_ ? 0.0F : kMeanS);
  approach(usual_peak_, 0.0F, elapsed_s, kRangeMemoryS);
  peak_ = std::max(peak_, smoothed_);

  // A machine that starts up keeps the level high, and must not keep the gate open.
  const bool outstayed = time_s_ - opened_s_ > 2.0F * kOrdinaryStepS;
  if (open_ && (outstayed || (smoothed_ < kShutShare * peak_ && smoothed_ < 1.1F * mean_))) {
    open_ = false;
    valley_ = smoothed_;
    usual_peak_ = usual_peak_ > 0.0F ? std::lerp(usual_peak_, peak_, 0.3F) : peak_;
  }
  if (level <= echo || !opens()) return false;
  open_ = true;
  opened_s_ = time_s_;
  peak_ = smoothed_;
  cadence_.land(time_s_);
  return true;
}

bool Gate::opens() const noexcept {
  constexpr float kQuietestStep = 5e-5F;
  constexpr float kOverValley = 1.4F;
  constexpr float kRangeShare = 0.2F;
  constexpr float kSoonestSteps = 0.66F;
  constexpr float kSoonestS = 0.25F;

  const float step_s = std::min(cadence_.step_s(time_s_), 1.5F * kOrdinaryStepS);
  return !open_ && time_s_ - opened_s_ > std::max(kSoonestS, kSoonestSteps * step_s) &&
         smoothed_ > std::max({kQuietestStep, kOverValley * valley_, 0.9F * mean_,
                               kRangeShare * usual_peak_});
}

float Gate::share_of_usual() const noexcept {
  return open_ ? smoothed_ / (usual_peak_ > 0.0F ? usual_peak_ : peak_) : 0.0F;
}

}  // namespace footfall::gait
