#include "soundscape/sounds/swell.h"

namespace footfall::soundscape::sounds {
namespace {

// In turbulence, speed varies as the cube root of an eddy's size (Kolmogorov, 1941).
constexpr float kEddySize = 1.0F / 8.0F;
constexpr float kEddySpeed = 1.0F / 2.0F;

/// The first cycle is joined part of the way in, so that a scene does not open on silence.
constexpr dsp::Range kFirstPlace{0.05F, 0.3F};
constexpr float kGainChangeShare = 0.2F;

}  // namespace

Swell::Swell(const Recipe& recipe, dsp::Seed seed) noexcept
    : recipe_(recipe),
      random_(seed),
      gusts_(0.5F * random_.uniform(recipe.period_s), seed.child("gusts")),
      eddies_(0.5F * kEddySize * random_.uniform(recipe.period_s), seed.child("eddies")) {
  begin_cycle();
  last_gain_db_ = gain_db_;
  elapsed_s_ = period_s_ * random_.uniform(kFirstPlace);
}

void Swell::begin_cycle() noexcept {
  elapsed_s_ -= period_s_ + pause_s_;
  period_s_ = random_.uniform(recipe_.period_s);
  pause_s_ = random_.uniform(recipe_.pause_s);
  last_gain_db_ = gain_db_;
  gain_db_ = random_.uniform(recipe_.gain_db);
}

Swell::Moment Swell::advance(float elapsed_s) noexcept {
  if (recipe_.kind == Kind::kSteady) return {0.0F, 0.0F};
  if (recipe_.kind == Kind::kGusts) {
    const float speed = gusts_.advance(elapsed_s) + kEddySpeed * eddies_.advance(elapsed_s);
    return {0.5F + 0.5F * speed / (1.0F + kEddySpeed), 0.0F};
  }
  elapsed_s_ += elapsed_s;
  if (elapsed_s_ >= period_s_ + pause_s_) begin_cycle();
  const float place = std::min(static_cast<float>(elapsed_s_) / period_s_, 1.0F);
  return {place, std::lerp(last_gain_db_, gain_db_, dsp::smoothstep(place / kGainChangeShare))};
}

}  // namespace footfall::soundscape::sounds
