#include "models/bubble_cloud.h"

#include <algorithm>

namespace footfall::models {

Bubble BubbleCloud::draw_bubble() noexcept {
  // The sign is random, or births on the grid of blocks would hum.
  return {.radius_m = random_.logarithmic(parameters_.radius_m),
          .amplitude = random_.chance(0.5F) ? 1.0F : -1.0F,
          .rise = random_.uniform(parameters_.rise)};
}

void BubbleCloud::trap(float amplitude) noexcept {
  Bubble bubble = draw_bubble();
  bubble.amplitude *= amplitude;
  bubbles_.add(bubble);
}

void BubbleCloud::render(float level, float activity, std::span<float> out) noexcept {
  constexpr float kSteepestPower = 6.0F;
  // A storm of bubbles would only push each other out of the bank.
  constexpr float kMostInABlock = 0.5F * dsp::kMaxModes;

  const float births = std::min(parameters_.bubbles_per_s * activity * block_s_, kMostInABlock);
  if (level > 0.0F) wait_ -= births;
  while (wait_ < 0.0F) {
    // Amplitudes go as u^k for a uniform u, whose mean square is 1 / (2k + 1).
    const float power = kSteepestPower * parameters_.unevenness;
    const float share = std::pow(random_.uniform(), power) *
                        std::sqrt((2.0F * power + 1.0F) / parameters_.bubbles_per_s);
    Bubble bubble = draw_bubble();
    bubble.amplitude *= level * share * unit_energy_amplitude(bubble.damping_per_s());
    bubbles_.add(bubble);
    wait_ += random_.exponential();
  }
  std::fill(out.begin(), out.end(), 0.0F);
  bubbles_.render(out);
}

}  // namespace footfall::models
