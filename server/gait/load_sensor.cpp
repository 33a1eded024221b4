#include "gait/load_sensor.h"

#include <cmath>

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

LoadSensor::LoadSensor(bool normalised) noexcept : range_(normalised) {
  if (normalised) rest_.assume(0.0F);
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
  if (!range_.normalised()) {
    value_ = trailing_ = lagging_ = value;
    rest_.guess(value);
  } else if (value > kBurdenShare * range_.usual()) {
    state_ = State::kBurdened;
  }
}

void LoadSensor::expire(double time_s) noexcept {
  // Should the stream come back still loaded, that is the same contact and no new step.
  if (!clock_.live(time_s)) hush();
}

float LoadSensor::threshold() const noexcept {
  return std::max(kLandingShare * range_.usual(), kThresholdDeviations * rest_.noise());
}

void LoadSensor::watch_for_landing(double time_s) noexcept {
  const float load = value_ - rest_.baseline();
  const float rise = value_ - lagging_;
  const float usual = range_.usual();
  // A stream that starts from zero may step before its noise has been measured.
  const bool plain = std::abs(rest_.baseline()) < kZeroN && load > 3.0F * kClearLoadN;
  const bool above = (rest_.known() || plain) && load > threshold();
  above_s_ = above ? above_s_ + clock_.period_s() : 0.0F;

  if (above && time_s - changed_s_ >= kShortestSwingS) {
    const bool steep = rise > kSlowestLandingPerS * kLagS * usual;
    if (usual > 0.0F ? steep : is_first_landing(load, rise)) {
      strength_ = range_.judge_landing(slope_per_s_, clock_.period_s());
      return begin_contact(State::kPressed, time_s);
    }
    if (usual > 0.0F && load > kBurdenShare * usual) {
      return begin_contact(State::kBurdened, time_s);
    }
  }
  range_.allow_for(rest_.add(value_, clock_.period_s()));
  if (usual > 0.0F) rest_.lower_to(value_ + threshold());
}

/// The fastest rise that could be a shift of weight, should the baseline be a foot that has stood
/// there all along. The less steady the level has been, the likelier that is.
float LoadSensor::greatest_sway() const noexcept {
  constexpr float kHeaviestStandN = 1500.0F;
  const float level = std::abs(rest_.baseline());
  // Steadier than anyone stands and more than they weigh, it is a converter's offset.
  if (level > kHeaviestStandN && rest_.noise() < 0.003F * level) return 0.015F * level;
  return std::clamp(8.0F * rest_.noise(), 0.15F * level, 0.5F * level);
}

/// With no range to go by, a landing is a rise far beyond both noise and sway. One that would be
/// small in newtons must prove itself for longer.
bool LoadSensor::is_first_landing(float load, float rise) const noexcept {
  constexpr float kProofS = 0.012F;
  if (rise < std::max(greatest_sway(), 0.25F * load)) return false;
  if (load > kClearLoadN) return load > 7.0F * rest_.noise();
  return rest_.well_known() && load > 14.0F * rest_.noise() &&
         above_s_ > kProofS + clock_.period_s();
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
  force_ = range_.force(steady_load_, peak_, age_s);

  // A baseline that rose under the foot leaves a light load that never goes away.
  const float full = range_.learnt() ? std::min(peak_, 2.0F * range_.usual()) : peak_;
  light_s_ = load < kLightShare * full ? light_s_ + clock_.period_s() : 0.0F;
  const float release = kReleaseShare * std::max(threshold(), kLandingShare * full);
  if (age_s < kShortestStanceS || (load > release && light_s_ < kLongestLightS)) return;
  range_.learn(peak_, impulse_);
  state_ = State::kFree;
  changed_s_ = time_s;
}

}  // namespace footfall::gait
