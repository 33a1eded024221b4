#include "soundscape/sounds/wings.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr float kDownstrokeShare = 0.15F;
constexpr float kSlowingShare = 0.25F;  // The first beats, which lift the bird, are the fastest.
constexpr float kFirstBeatLevel = 3.5F;

}  // namespace

Wings::Wings(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : recipe_(recipe),
      random_(seed),
      noise_(timing.sample_rate_hz, random_.seed()),
      block_s_(timing.block_s()) {}

void Wings::startle() noexcept {
  if (elapsed_s_ < flight_s_) return;
  flight_s_ = random_.uniform(recipe_.flight_s);
  beats_per_s_ = random_.uniform(recipe_.beats_per_s);
  elapsed_s_ = stroke_ = 0.0F;
}

bool Wings::render(float /*swell_place*/, std::span<float> out) noexcept {
  if (elapsed_s_ >= flight_s_) return false;
  elapsed_s_ += block_s_;
  const float flown = std::min(elapsed_s_ / flight_s_, 1.0F);
  stroke_ += block_s_ * beats_per_s_ * (1.0F - kSlowingShare * flown);
  if (stroke_ >= 1.0F) {
    stroke_ -= 1.0F;
    strength_ = random_.uniform(0.6F, 1.0F);
  }
  const float puff = dsp::smoothstep(stroke_ / kDownstrokeShare) * std::pow(1.0F - stroke_, 3.0F);
  const float from = level_;
  level_ = kFirstBeatLevel * strength_ * puff * (1.0F - flown);
  noise_.render({from, level_}, out);
  return true;
}

}  // namespace footfall::soundscape::sounds
