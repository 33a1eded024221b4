#include "gait/sensed_foot.h"

#include <cmath>

namespace footfall::gait {

void SensedFoot::add(Load stream, float value, double time_s, float effort,
                     Footwork& work) noexcept {
  sensors_[static_cast<std::size_t>(stream)].add(value, time_s);
  next_effort_ = stream == Load::kGrf ? 1.0F : effort;
  update(time_s, work);
}

bool SensedFoot::live(double time_s) const noexcept {
  return std::any_of(sensors_.begin(), sensors_.end(),
                     [&](const LoadSensor& each) { return each.clock().live(time_s); });
}

const LoadSensor* SensedFoot::whole_foot(double time_s) const noexcept {
  for (const Load stream : {Load::kGrf, Load::kForce}) {
    if (sensor(stream).clock().live(time_s)) return &sensor(stream);
  }
  return nullptr;
}

/// A sensor that sends only on change is silent through a swing, and is there all the same.
bool SensedFoot::has_toe(double time_s) const noexcept {
  constexpr double kLongestSilenceS = 2.0;
  return time_s - sensor(Load::kToe).clock().last_s() < kLongestSilenceS;
}

void SensedFoot::update(double time_s, Footwork& work) noexcept {
  // The load may pass over the arch of the foot, where a shoe has no sensor.
  constexpr float kLongestArchS = 0.25F;

  const LoadSensor& heel = sensor(Load::kHeel);
  const LoadSensor& toe = sensor(Load::kToe);
  const LoadSensor* const whole = whole_foot(time_s);
  const LoadSensor& leading = whole != nullptr ? *whole : heel.pressed() ? heel : toe;

  if (leading.pressed()) {
    pressed_s_ = time_s;
    if (!down_) land(leading, time_s, work);
    const float force = whole != nullptr ? whole->force() : std::hypot(heel.force(), toe.force());
    aim(effort_ * force, leading.clock().period_s());
  }
  if (!down_) return;
  roll(time_s, work);

  const bool on_arch =
      whole == nullptr && !rolled_ && has_toe(time_s) && time_s - pressed_s_ < kLongestArchS;
  if (leading.pressed() || on_arch) return;
  down_ = false;
  work.push_back({Touch::Kind::kUp, time_s, strength_});
  // A stream that stops under a full load lets go no faster than a foot does.
  constexpr float kFastestUnloadingPerS = 10.0F;
  aim(0.0F, std::max(period_s_, line_ / kFastestUnloadingPerS));
}

void SensedFoot::land(const LoadSensor& first, double time_s, Footwork& work) noexcept {
  const LoadSensor& heel = sensor(Load::kHeel);
  down_ = true;
  landed_s_ = time_s;
  effort_ = next_effort_;
  strength_ = std::min(effort_ * first.strength(), kGreatestStrength);
  rolled_ = sensor(Load::kToe).pressed() && !heel.pressed();
  work.push_back({rolled_ ? Touch::Kind::kToeDown : Touch::Kind::kHeelDown, time_s, strength_});
}

void SensedFoot::roll(double time_s, Footwork& work) noexcept {
  if (rolled_) return;
  const LoadSensor& toe = sensor(Load::kToe);
  if (has_toe(time_s)) {
    rolled_ = toe.pressed();
    if (rolled_) work.push_back({Touch::Kind::kRoll, time_s, effort_ * toe.strength()});
    return;
  }
  // The harder the heel lands, the sooner the forefoot follows.
  const float haste = std::clamp(strength_ / kOrdinaryStrength, 0.75F, 2.0F);
  const double due_s = landed_s_ + kOrdinaryRollS / haste;
  rolled_ = time_s > due_s;
  if (rolled_) work.push_back({Touch::Kind::kRoll, due_s, strength_});
}

void SensedFoot::aim(float force, float period_s) noexcept {
  const float target = std::min(force, kGreatestStrength);
  if (target == target_) return;
  target_ = target;
  period_s_ = period_s;
  slope_per_s_ = std::abs(target_ - line_) / period_s;
}

float SensedFoot::advance(double time_s, float block_s, Footwork& work) noexcept {
  constexpr float kShortestRoundingS = 0.004F;
  if (idle()) return 0.0F;

  for (LoadSensor& each : sensors_) each.expire(time_s);
  update(time_s, work);

  const float reach = slope_per_s_ * block_s;
  line_ = std::clamp(target_, line_ - reach, line_ + reach);
  approach(force_, line_, block_s, std::max(kShortestRoundingS, 0.25F * period_s_));
  if (!down_ && force_ < kNoForce) force_ = line_ = 0.0F;
  return force_;
}

}  // namespace footfall::gait
