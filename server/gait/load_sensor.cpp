#include "gait/load_sensor.h"

#include <cmath>

#include "dsp/units.h"
#include "gait/footwork.h"

namespace footfall::gait {
namespace {

constexpr float kLoadSmoothingS = 0.002F;
constexpr float kShortestSlopeS = 0.004F;
constexpr float kLagS = 0.04F;
constexpr float kShortestStanceS = 0.08F;
constexpr float kShortestSwingS = 0.06F;

// Shares of the sensor's range.
constexpr float kLandingShare = 0.05F;
constexpr float kSlowestLandingPerS = 0.6F;
constexpr float kBurdenShare = 0.3F;

constexpr float kThresholdDeviations = 4.5F;
constexpr float kZeroN = 5.0F;
constexpr float kClearLoadN = 30.0F;

}  // namespace

LoadSensor::LoadSensor(bool normalised) noexcept : normalised_(normalised) {
  if (!normalised) return;
  range_ = kOrdinaryStrength;
  contacts_learnt_ = 1;
  rest_.assume(0.0F);
}

void LoadSensor::add(float value, double time_s) noexcept {
  if (!std::isfinite(value)) return;
  expire(time_s);
  if (!clock_.started()) start(value);
  clock_.tick(time_s);
  approach(value_, value, clock_.period_s(), kLoadSmoothingS);
  slope_per_s_ = (value - trailing_) / std::max(clock_.period_s(), kShortestSlopeS);
  trailing_ += slope_per_s_ * clock_.period_s();
  approach(lagging_, value_, clock_.period_s(), kLagS);
  if (state_ == State::kFree) watch_for_landing(time_s);
  if (state_ != State::kFree) follow_contact(time_s);
}

void LoadSensor::start(float value) noexcept {
  if (!normalised_) {
    value_ = trailing_ = lagging_ = value;
    rest_.guess(value);
  } else if (value > kBurdenShare * range_) {
    state_ = State::kBurdened;
  }
}

void LoadSensor::expire(double time_s) noexcept {
  // Should the stream come back still loaded, that is the same contact and no new step.
  if (!clock_.live(time_s)) hush();
}

float LoadSensor::threshold() const noexcept {
  return std::max(kLandingShare * range_, kThresholdDeviations * rest_.noise());
}

void LoadSensor::watch_for_landing(double time_s) noexcept {
  const float load = value_ - rest_.baseline();
  const float rise = value_ - lagging_;
  // A stream that starts from zero may step before its noise has been measured.
  const bool plain = std::abs(rest_.baseline()) < kZeroN && load > 3.0F * kClearLoadN;
  const bool above = (rest_.known() || plain) && load > threshold();
  above_s_ = above ? above_s_ + clock_.period_s() : 0.0F;

  if (above && time_s - changed_s_ >= kShortestSwingS) {
    const bool steep = rise > kSlowestLandingPerS * kLagS * range_;
    if (range_ > 0.0F ? steep : is_first_landing(load, rise)) {
      strength_ = judge_strength();
      return begin_contact(State::kPressed, time_s);
    }
    if (range_ > 0.0F && load > kBurdenShare * range_) {
      return begin_contact(State::kBurdened, time_s);
    }
  }
  const float shed = rest_.add(value_, clock_.period_s());
  if (!normalised_) range_ = std::max(range_, shed);
  if (range_ > 0.0F) rest_.lower_to(value_ + threshold());
}

/// With no range to go by, a landing is a rise far beyond the noise and beyond any sway of a foot
/// that was standing there all along. One that would be small in newtons must prove itself longer.
bool LoadSensor::is_first_landing(float load, float rise) const noexcept {
  constexpr float kSwayShare = 0.15F;
  constexpr float kProofS = 0.012F;

  const float sway = kSwayShare * std::abs(rest_.baseline());
  if (rise < std::max(sway, 0.25F * load)) return false;
  if (load > kClearLoadN) return load > 7.0F * rest_.noise();
  return load > 14.0F * rest_.noise() && above_s_ > kProofS + clock_.period_s();
}

/// How fast a sensor loads depends on its filters as much as on the foot, so a raw stream's landing
/// is judged against that sensor's usual one.
float LoadSensor::judge_strength() noexcept {
  const float rate = std::max(slope_per_s_, 0.0F);
  if (normalised_) {
    constexpr float kHalfStrengthPerS = 5.0F;
    return 1.3F * rate / (rate + kHalfStrengthPerS);
  }
  if (contacts_learnt_ == 0 || rate == 0.0F) return kOrdinaryStrength;
  if (usual_rate_ == 0.0F) usual_rate_ = rate;
  const float ratio = std::clamp(rate / usual_rate_, 0.1F, 4.0F);
  usual_rate_ *= std::pow(ratio, 0.25F);
  // In a slow stream, the slope depends as much on where the samples happen to fall.
  constexpr float kLongestTrustedS = 0.006F;
  const float trust = std::min(kLongestTrustedS / clock_.period_s(), 1.0F);
  return kOrdinaryStrength * std::pow(ratio, 0.35F * trust);
}

void LoadSensor::begin_contact(State state, double time_s) noexcept {
  state_ = state;
  changed_s_ = time_s;
  peak_ = impulse_ = light_s_ = steady_load_ = above_s_ = 0.0F;
  rest_.interrupt();
}

void LoadSensor::follow_contact(double time_s) noexcept {
  constexpr float kReleaseShare = 0.7F;
  constexpr float kLightShare = 0.15F;
  constexpr float kLongestLightS = 0.12F;

  const float load = value_ - rest_.baseline();
  const auto age_s = static_cast<float>(time_s - changed_s_);
  peak_ = std::max(peak_, load);
  impulse_ += load * clock_.period_s();

  // Backlash keeps the noise out of the force, so that standing still is silent.
  const float backlash = 2.0F * rest_.noise();
  steady_load_ = std::clamp(steady_load_, load - backlash, load + backlash);
  force_ = normalise(std::max(steady_load_, 0.0F), age_s);

  // A baseline that rose under the foot leaves a light load that never goes away.
  const float full = contacts_learnt_ > 0 ? std::min(peak_, 2.0F * range_) : peak_;
  light_s_ = load < kLightShare * full ? light_s_ + clock_.period_s() : 0.0F;
  const float release = kReleaseShare * std::max(threshold(), kLandingShare * full);
  if (age_s < kShortestStanceS || (load > release && light_s_ < kLongestLightS)) return;
  learn_range();
  state_ = State::kFree;
  changed_s_ = time_s;
}

void LoadSensor::learn_range() noexcept {
  constexpr float kBriefestLoadS = 0.04F;
  constexpr float kAnotherScale = 3.0F;
  constexpr int kContactsAveraged = 5;

  // A knock or a glitch says nothing of how heavy a step is.
  if (normalised_ || impulse_ < kBriefestLoadS * peak_) return;
  if (peak_ > kAnotherScale * range_) {
    contacts_learnt_ = 0;
    usual_rate_ = 0.0F;
  }
  contacts_learnt_ = std::min(contacts_learnt_ + 1, kContactsAveraged);
  range_ += (peak_ - range_) / contacts_learnt_;
}

float LoadSensor::normalise(float load, float age_s) const noexcept {
  constexpr float kLoadingS = 0.13F;
  if (normalised_) return std::min(load + rest_.baseline(), kGreatestStrength);
  if (contacts_learnt_ == 0) {
    // The peak so far stands in for the range, and an ordinary step's rise for the true one.
    const float risen = std::sin(0.5F * dsp::kPi * std::min(age_s / kLoadingS, 1.0F));
    return kOrdinaryStrength * load / std::max(range_, peak_ / std::max(risen, 1e-3F));
  }
  // Above the usual, force is compressed: a jump is five times a step, and the scale ends at two.
  const float share = load / range_;
  return std::min(kOrdinaryStrength * (share > 1.0F ? std::sqrt(share) : share), kGreatestStrength);
}

}  // namespace footfall::gait
