#include "soundscape/sounds/throat.h"

#include "dsp/kernels/gain.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr float kWaverTurnS = 0.035F;
constexpr float kShimmerTurnS = 0.02F;
constexpr float kSoftestBrightness = 0.25F;
constexpr std::size_t kHarmonicsThatCarryPower = 24;

/// Keeps a note that misses all of its formants from being raised without limit.
constexpr float kLeastPower = 1e-4F;

void move_on(dsp::Ramp& ramp, float to) { ramp = {ramp.to, to}; }

}  // namespace

Throat::Throat(const Larynx::Recipe& larynx, dsp::Timing timing, dsp::Seed seed) noexcept
    : tract_(timing.sample_rate_hz),
      larynx_(larynx, timing, seed.child("larynx")),
      breath_(timing.sample_rate_hz, seed.child("breath")),
      waver_(kWaverTurnS, seed.child("waver")),
      shimmer_(kShimmerTurnS, seed.child("shimmer")),
      harmonics_(larynx.harmonics),
      block_s_(timing.block_s()) {}

void Throat::start(const Note& note, double late_s) noexcept {
  note_ = note;
  elapsed_s_ = late_s - block_s_;
  sounding_ = true;
  voiced_scale_ = note.gain / std::sqrt(voiced_power() + kLeastPower);
  breath_scale_ = note.gain / std::sqrt(Tract::noise_power_gain(note) + kLeastPower);
  controls_.pitch_hz = {note.pitch_hz.at(0.0F)};
  controls_.jitter = note.syllable->jitter;
  const bool trills = note.trill_hz > 0.0F;
  controls_.trill_share =
      trills ? ratio_from_semitones(note.syllable->trill_semitones) - 1.0F : 0.0F;
  controls_.trill_depth = trills ? note.syllable->trill_depth : 0.0F;
}

float Throat::voiced_power() const noexcept {
  constexpr std::array kPlaces{0.25F, 0.5F, 0.75F};
  const std::size_t count = std::min(harmonics_.size(), kHarmonicsThatCarryPower);
  float power = 0.0F;
  for (const float place : kPlaces) {
    const float pitch_hz = note_.pitch_hz.at(place);
    const float rolloff = std::exp(-pitch_hz / note_.syllable->brightness_hz);
    float kept = 1.0F;
    for (std::size_t index = 0; index < count; ++index, kept *= rolloff) {
      const float amplitude = harmonics_[index] * kept;
      power += amplitude * amplitude * Tract::power_gain(note_, place, pitch_hz * (index + 1));
    }
  }
  return 0.5F * power / kPlaces.size();
}

float Throat::effort(float place) const noexcept {
  const Syllable& syllable = *note_.syllable;
  return syllable.level.at(place) *
         dsp::smoothstep(static_cast<float>(elapsed_s_) / syllable.attack_s) *
         dsp::smoothstep(static_cast<float>(remaining_s()) / syllable.release_s);
}

bool Throat::render(std::span<float> out) noexcept {
  if (!sounding_) return false;
  elapsed_s_ += block_s_;
  const Syllable& syllable = *note_.syllable;
  const float place = static_cast<float>(elapsed_s_) / note_.duration_s;
  const float force = effort(place);
  const float waver = waver_.advance(block_s_);
  const float shimmer = shimmer_.advance(block_s_);

  const float pitch_hz = note_.pitch_hz.at(place) * (1.0F + syllable.waver * waver);
  const float brightness_hz = syllable.brightness_hz * std::lerp(kSoftestBrightness, 1.0F, force);
  move_on(controls_.pitch_hz, pitch_hz);
  move_on(controls_.rolloff, std::exp(-pitch_hz / brightness_hz));
  move_on(controls_.rasp, syllable.rasp.at(place));
  move_on(controls_.growl, syllable.growl.at(place));
  controls_.trill_hz = note_.trill_hz * (1.0F + syllable.shimmer * shimmer);
  larynx_.render(controls_, out);

  const float level = force * (1.0F + syllable.shimmer * shimmer);
  const float breath = syllable.breath.at(place);
  move_on(voiced_gain_, level * voiced_scale_ * std::sqrt(1.0F - breath * breath));
  move_on(breath_gain_, level * breath_scale_ * breath);
  dsp::scale(voiced_gain_, out);
  if (!breath_gain_.silent()) {
    dsp::Block air;
    breath_.render(breath_gain_, air.first(out.size()));
    dsp::add_scaled(air.first(out.size()), {1.0F}, out);
  }

  tract_.shape(note_, place);
  tract_.process(out);
  sounding_ = place < 1.0F || dsp::peak(out) > dsp::kInaudible;
  return true;
}

}  // namespace footfall::soundscape::sounds
