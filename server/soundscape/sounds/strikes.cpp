#include "soundscape/sounds/strikes.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr float kRingNepers = 9.2F;  // 80 dB

}  // namespace

Strikes::Strikes(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : recipe_(recipe),
      random_(seed),
      rhythm_(recipe.rhythm, random_.seed()),
      block_s_(timing.block_s()),
      until_strike_s_(rhythm_.first_wait_s()) {
  const float size = random_.logarithmic(recipe.size);
  float power = 0.0F;
  for (const Partial& partial : recipe.partials) power += 0.5F * partial.gain * partial.gain;
  for (const Partial& partial : recipe.partials) {
    const int mode = bank_.count++;
    const float angle = dsp::kTwoPi * partial.hz / (size * timing.sample_rate_hz);
    if (angle >= dsp::kPi) continue;
    const float keep = dsp::decay_factor(1.0F / timing.sample_rate_hz, partial.decay_s);
    bank_.turn_real[mode] = keep * std::cos(angle);
    bank_.turn_imaginary[mode] = keep * std::sin(angle);
    bank_.pickup[mode] = partial.gain / std::sqrt(power);
    ring_s_ = std::max(ring_s_, kRingNepers * partial.decay_s);
  }
}

void Strikes::strike() noexcept {
  const float strength = dsp::gain_from_db(random_.uniform(recipe_.strength_db) +
                                           recipe_.step_db * rhythm_.done_in_bout());
  // The output is the real part, so each partial grows from where it was, without a step.
  for (int mode = 0; mode < bank_.count; ++mode) {
    bank_.imaginary[mode] += strength * (1.0F + recipe_.unevenness * random_.uniform(-1.0F, 1.0F));
  }
  until_silence_s_ = ring_s_;
}

bool Strikes::render(float /*swell_place*/, std::span<float> out) noexcept {
  until_strike_s_ -= block_s_;
  if (until_strike_s_ <= 0.0) {
    if (hushed_ && rhythm_.done_in_bout() == 0) {
      until_strike_s_ = random_.logarithmic(recipe_.rhythm.rest_s);
    } else {
      strike();
      until_strike_s_ += rhythm_.next_wait_s();
    }
  }
  if (until_silence_s_ <= 0.0) return false;
  until_silence_s_ -= block_s_;
  std::fill(out.begin(), out.end(), 0.0F);
  dsp::ring_modes(bank_, {}, out);
  return true;
}

}  // namespace footfall::soundscape::sounds
