#include "soundscape/sounds/larynx.h"

#include "dsp/kernels/gain.h"
#include "dsp/kernels/harmonics.h"
#include "dsp/kernels/one_pole.h"
#include "soundscape/sounds/noise_power.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr float kHighestHarmonicShareOfRate = 0.46F;
constexpr float kTopFadeShare = 0.12F;
constexpr std::array<float, 1> kLoneSine{1.0F};

/// A second-order Butterworth low-pass lets through as much noise as a wall this much higher.
constexpr float kButterworthNoiseBand = 1.11F;

/// `signal` *= `mean` + `swing` * `modulator`
void modulate(std::span<const float> modulator, float mean, float swing, std::span<float> signal) {
  for (std::size_t frame = 0; frame < signal.size(); ++frame) {
    signal[frame] *= mean + swing * modulator[frame];
  }
}

}  // namespace

Larynx::Larynx(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : harmonics_(recipe.harmonics),
      noise_(timing.sample_rate_hz, seed),
      noise_gain_(std::sqrt(kUnitNoiseBandHz / (kButterworthNoiseBand * recipe.rasp_hz))),
      frame_s_(1.0F / timing.sample_rate_hz),
      top_hz_(std::min(recipe.highest_hz, kHighestHarmonicShareOfRate * timing.sample_rate_hz)) {
  noise_band_.design({{dsp::Shape::kLowpass, recipe.rasp_hz}}, timing.sample_rate_hz);
}

void Larynx::render_trill(float trill_hz, std::span<float> out) noexcept {
  const float step = trill_hz * frame_s_;
  const auto frames = static_cast<int>(out.size());
  for (int frame = 0; frame < frames; ++frame) out[frame] = trill_turns_ + step * (frame + 1);
  trill_turns_ = out.back() - std::floor(out.back());
  dsp::sum_harmonics(out, kLoneSine, {1.0F}, out);
}

/// A harmonic fades as it nears the top, so a glide neither aliases nor clicks.
std::span<const float> Larynx::audible_harmonics(float pitch_hz) noexcept {
  const float room = top_hz_ / pitch_hz;
  const auto count = static_cast<int>(std::min<float>(room, harmonics_.size()));
  const float fade_per_harmonic = 1.0F / (kTopFadeShare * room);
  for (int index = 0; index < count; ++index) {
    audible_[index] = harmonics_[index] * std::min((room - index - 1) * fade_per_harmonic, 1.0F);
  }
  return std::span(audible_).first(count);
}

void Larynx::advance_phase(const Controls& controls, std::span<float> turns) noexcept {
  std::fill(turns.begin(), turns.end(), 1.0F);
  if (controls.jitter > 0.0F) dsp::add_scaled(chaos_.first(turns.size()), {controls.jitter}, turns);
  if (controls.trill_share != 0.0F) {
    dsp::add_scaled(trill_.first(turns.size()), {controls.trill_share}, turns);
  }
  dsp::scale(controls.pitch_hz * dsp::Ramp{frame_s_}, turns);
  dsp::run_one_pole(1.0F, 1.0F, turns_, turns);
  turns_ = turns.back() - 2.0F * std::floor(0.5F * turns.back());
}

/// Rasp and growl make the pulses uneven. It overwrites `turns`.
void Larynx::roughen(const Controls& controls, std::span<float> turns,
                     std::span<float> signal) noexcept {
  if (!controls.growl.silent()) {
    // Pulses fall on whole turns. A quarter turn on, this sine makes every other one strong.
    for (float& turn : turns) turn = 0.5F * turn + 0.25F;
    dsp::sum_harmonics(turns, kLoneSine, {1.0F}, turns);
  }
  const std::span<float> swing = turns;
  dsp::scale(controls.growl, swing);
  dsp::add_scaled(chaos_.first(swing.size()), controls.rasp, swing);
  modulate(swing, 1.0F - 0.5F * controls.rasp.to, 1.0F, signal);
}

void Larynx::render(const Controls& controls, std::span<float> out) noexcept {
  if (controls.jitter > 0.0F || !controls.rasp.silent()) {
    noise_.render({noise_gain_}, chaos_.first(out.size()));
    noise_band_.process(chaos_.first(out.size()));
  }
  if (controls.trill_hz > 0.0F) render_trill(controls.trill_hz, trill_.first(out.size()));

  const std::span<float> turns = phases_.first(out.size());
  advance_phase(controls, turns);
  const float highest_pitch_hz = std::max(controls.pitch_hz.from, controls.pitch_hz.to) *
                                 (1.0F + controls.trill_share + 2.0F * controls.jitter);
  dsp::sum_harmonics(turns, audible_harmonics(highest_pitch_hz), controls.rolloff, out);

  if (!controls.rasp.silent() || !controls.growl.silent()) roughen(controls, turns, out);
  if (controls.trill_depth > 0.0F) {
    const float swing = 0.5F * controls.trill_depth;
    modulate(trill_.first(out.size()), 1.0F - swing, swing, out);
  }
}

}  // namespace footfall::soundscape::sounds
