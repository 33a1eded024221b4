#include "models/particles.h"

#include "dsp/noise.h"

namespace footfall::models {

Particles::Particles(dsp::Timing timing, dsp::Seed seed) noexcept
    : collisions_{.noise = dsp::NoiseStream(seed.value)}, sample_rate_hz_(timing.sample_rate_hz) {}

void Particles::set(const Parameters& parameters) noexcept {
  const float keep = dsp::decay_factor(1.0F / sample_rate_hz_, parameters.burst_decay_s);
  collisions_.keep = keep;
  probability_ = std::min(parameters.collisions_per_s / sample_rate_hz_, 1.0F);

  // The mean of u⁴ is 1/5, so sizes have a mean of 1.
  const float smallest = collisions_.smallest = 1.0F - parameters.unevenness;
  const float spread = collisions_.spread = 5.0F * parameters.unevenness;
  const float mean_square_size = smallest * (smallest + 0.4F * spread) + spread * spread / 9.0F;

  // The envelope's mean and variance, by Campbell's theorem.
  const float mean = probability_ / (1.0F - keep);
  const float variance = probability_ * (mean_square_size - probability_) / (1.0F - keep * keep);
  loudness_ = dsp::noise_scale(sample_rate_hz_) / std::sqrt(mean * mean + variance + 1e-12F);
}

void Particles::render(dsp::Ramp energy, float activity, std::span<float> out) noexcept {
  dsp::render_collisions(collisions_, std::min(probability_ * activity, 1.0F),
                         energy * dsp::Ramp{loudness_}, out);
}

}  // namespace footfall::models
