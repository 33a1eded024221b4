#include "models/parametric_noise.h"

#include "dsp/noise.h"

namespace footfall::models {

void ParametricNoise::set(const Colour& colour, const Particles::Parameters& grains,
                          float pitch) noexcept {
  const float rate_hz = colour.lpc.empty() ? sample_rate_hz_ : colour.lpc_rate_hz;
  speed_ = colour.lpc.empty() ? 0.0F : pitch * rate_hz / sample_rate_hz_;
  all_pole_.set(colour.lpc);
  band_passes_.set(colour.bands, pitch, sample_rate_hz_);

  const bool starts = rate_hz != grain_rate_hz_;
  if (starts) grains_ = Particles({rate_hz}, seed_);
  grains_.set(grains);
  if (!starts) return;
  grain_rate_hz_ = rate_hz;
  dsp::Random random(seed_.child("stirring"));
  grains_.collide(colour.lpc.empty() ? 1.0F : 1.0F / dsp::noise_scale(rate_hz));
  all_pole_.stir(random);
  band_passes_.stir();
}

float ParametricNoise::next_predicted() noexcept {
  if (taken_ == predicted_.samples.size()) {
    grains_.render({1.0F / dsp::noise_scale(grain_rate_hz_)}, 1.0F, predicted_.samples);
    all_pole_.process(predicted_.samples);
    taken_ = 0;
  }
  return predicted_.samples[taken_++];
}

void ParametricNoise::render(std::span<float> out) noexcept {
  if (speed_ > 0.0F) {
    varispeed_.render(
        speed_, [this] { return next_predicted(); }, out);
  } else {
    grains_.render({1.0F}, 1.0F, out);
  }
  band_passes_.process(out);
}

}  // namespace footfall::models
