#include "soundscape/sounds/textures.h"

namespace footfall::soundscape::sounds {

bool Noise::render(float /*swell_place*/, std::span<float> out) noexcept {
  noise_.render({1.0F}, out);
  return true;
}

Grains::Grains(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : particles_(timing, seed), density_(recipe.density) {
  particles_.set(recipe.particles);
}

bool Grains::render(float swell_place, std::span<float> out) noexcept {
  particles_.render({1.0F}, density_.at(swell_place), out);
  return true;
}

Bubbling::Bubbling(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : recipe_(recipe),
      bubbles_(timing),
      random_(seed),
      bubbles_per_block_(recipe.bubbles_per_s * timing.block_s()),
      until_next_(random_.exponential()) {}

bool Bubbling::render(float swell_place, std::span<float> out) noexcept {
  until_next_ -= bubbles_per_block_ * recipe_.density.at(swell_place);
  while (until_next_ < 0.0F) {
    models::Bubble bubble{.radius_m = random_.logarithmic(recipe_.radius_m),
                          .rise = random_.uniform(recipe_.rise)};
    // Most are deep and faint. The sign is random too, or births on the grid of blocks would hum.
    const float nearness = random_.uniform(-1.0F, 1.0F);
    // A bubble's energy is a² / 4d and the mean of nearness⁶ is 1/7, so the mean power is 1.
    bubble.amplitude = nearness * nearness * nearness *
                       std::sqrt(4.0F * 7.0F * bubble.damping_per_s() / recipe_.bubbles_per_s);
    bubbles_.add(bubble);
    until_next_ += random_.exponential();
  }
  if (bubbles_.silent()) return false;
  std::fill(out.begin(), out.end(), 0.0F);
  bubbles_.render(out);
  return true;
}

}  // namespace footfall::soundscape::sounds
