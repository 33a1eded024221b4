#include "models/step_envelope.h"

namespace footfall::models {

void StepEnvelope::draw(const Breakpoints& prototype, dsp::Random& random) noexcept {
  constexpr float kPowerNepersPerDb = std::numbers::ln10_v<float> / 10.0F;
  drawn_ = prototype;
  for (Breakpoint& point : drawn_) {
    if (point.deviation_db == 0.0F) continue;
    // An even draw has no tail, so no step leaps out. It raises the mean power by sinh(x) / x.
    const float reach_db = std::numbers::sqrt3_v<float> * point.deviation_db;
    const float reach = reach_db * kPowerNepersPerDb;
    point.level_db += random.uniform(-reach_db, reach_db) -
                      std::log(std::sinh(reach) / reach) / kPowerNepersPerDb;
  }
}

void StepEnvelope::start(float gain, float speed) noexcept {
  time_s_ = 0.0F;
  speed_ = speed;
  gain_ = gain * std::sqrt(speed);
}

float StepEnvelope::advance(float elapsed_s) noexcept {
  if (finished()) return 0.0F;
  time_s_ += elapsed_s * speed_;
  const Breakpoint* const to =
      std::find_if(drawn_.begin(), drawn_.end(),
                   [&](const Breakpoint& point) { return point.time_s > time_s_; });
  if (to == drawn_.end()) gain_ = 0.0F;
  if (to == drawn_.end() || to == drawn_.begin()) return 0.0F;
  const Breakpoint& from = to[-1];
  const float progress = (time_s_ - from.time_s) / (to->time_s - from.time_s);
  return gain_ * dsp::gain_from_db(std::lerp(from.level_db, to->level_db, progress));
}

}  // namespace footfall::models
