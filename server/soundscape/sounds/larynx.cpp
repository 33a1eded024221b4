#include "soundscape/sounds/larynx.h"

#include "dsp/kernels/harmonics.h"
#include "soundscape/sounds/noise_power.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr float kHighestHarmonicHz = 14000.0F;
constexpr float kHighestHarmonicShareOfRate = 0.46F;
constexpr float kTopFadeShare = 0.12F;
constexpr std::array<float, 1> kLoneSine{1.0F};

/// A second-order Butterworth low-pass lets through as much noise as a wall this much higher.
constexpr float kButterworthNoiseBand = 1.11F;

float along(dsp::Ramp ramp, float share) { return ramp.from + (ramp.to - ramp.from) * share; }

}  // namespace

Larynx::Larynx(std::span<const float> harmonics, float rasp_hz, dsp::Timing timing,
               dsp::Seed seed) noexcept
    : harmonics_(harmonics),
      noise_(timing.sample_rate_hz, seed),
      noise_gain_(std::sqrt(kUnitNoiseBandHz / (kButterworthNoiseBand * rasp_hz))),
      frame_s_(1.0F / timing.sample_rate_hz),
      top_hz_(std::min(kHighestHarmonicHz, kHighestHarmonicShareOfRate * timing.sample_rate_hz)) {
  noise_band_.design({{dsp::Shape::kLowpass, rasp_hz}}, timing.sample_rate_hz);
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

void Larynx::render(const Controls& controls, std::span<float> out) noexcept {
  const auto frames = static_cast<int>(out.size());
  const float per_frame = 1.0F / frames;

  dsp::Block chaos;
  if (controls.jitter > 0.0F || !controls.rasp.silent()) {
    noise_.render({noise_gain_}, chaos.first(frames));
    noise_band_.process(chaos.first(frames));
  }
  dsp::Block trill;
  if (controls.trill_hz > 0.0F) render_trill(controls.trill_hz, trill.first(frames));

  dsp::Block turns;
  for (int frame = 0; frame < frames; ++frame) {
    const float bend =
        controls.jitter * chaos.samples[frame] + controls.trill_share * trill.samples[frame];
    turns.samples[frame] =
        along(controls.pitch_hz, (frame + 1) * per_frame) * (1.0F + bend) * frame_s_;
  }
  float phase = turns_;
  for (float& step : turns.first(frames)) step = phase += step;
  turns_ = phase - 2.0F * std::floor(0.5F * phase);

  const float highest_hz = std::max(controls.pitch_hz.from, controls.pitch_hz.to) *
                           (1.0F + controls.trill_share + 2.0F * controls.jitter);
  dsp::sum_harmonics(turns.first(frames), audible_harmonics(highest_hz), controls.rolloff, out);

  dsp::Block subharmonic;
  if (!controls.growl.silent()) {
    // Pulses fall on whole turns. A quarter turn on, the sine makes them strong and weak by turns.
    for (float& turn : turns.first(frames)) turn = 0.5F * turn + 0.25F;
    dsp::sum_harmonics(turns.first(frames), kLoneSine, {1.0F}, subharmonic.first(frames));
  }
  const float beat = 0.5F * controls.trill_depth;
  for (int frame = 0; frame < frames; ++frame) {
    const float share = (frame + 1) * per_frame;
    const float rasp = along(controls.rasp, share);
    out[frame] *= (1.0F - 0.5F * rasp + rasp * chaos.samples[frame] +
                   along(controls.growl, share) * subharmonic.samples[frame]) *
                  (1.0F - beat + beat * trill.samples[frame]);
  }
}

}  // namespace footfall::soundscape::sounds
