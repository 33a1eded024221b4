#include "analysis/crackle.h"

#include <utility>

#include "analysis/resynthesis.h"

namespace footfall::analysis {
namespace {

float recorded_crackle(const Specimens& specimens) {
  constexpr std::size_t kMostSteps = 16;
  Series crackles;
  const std::size_t stride = (specimens.steps.size() + kMostSteps - 1) / kMostSteps;
  for (std::size_t step = 0; step < specimens.steps.size(); step += stride) {
    crackles.push_back(crackle_of(specimens.steps[step], specimens.rate_hz));
  }
  return median(crackles);
}

float played_crackle(const footsteps::LayerRecipe& layer, double length_s) {
  constexpr std::uint64_t kSteps = 3;
  const footsteps::Surface surface{.layers = {layer}};
  Series crackles;
  for (std::uint64_t step = 0; step < kSteps; ++step) {
    const Series sound = play_step(surface, dsp::Seed{}.child(step), length_s);
    crackles.push_back(crackle_of(sound, kResynthesisRateHz));
  }
  return median(crackles);
}

}  // namespace

float crackle_of(View step, float rate_hz) {
  constexpr dsp::Section kAbove{dsp::Shape::kHighpass, 2000.0F};
  constexpr float kEnvelopeReachS = 0.01F;
  Series powers = filtered(step, {kAbove, kAbove}, rate_hz);
  const std::size_t from = length_holding(step, 0.05);
  const auto reach = static_cast<std::size_t>(kEnvelopeReachS * rate_hz);
  const std::size_t to =
      std::min(std::max(length_holding(step, 0.95), from + 2 * reach), step.size());
  for (float& sample : powers) sample *= sample;
  const Series envelope = moving_mean(powers, reach);
  double second = 0.0;
  double fourth = 0.0;
  for (std::size_t index = from; index < to; ++index) {
    const float power = powers[index] / std::max(envelope[index], 1e-20F);
    second += power;
    fourth += power * power;
  }
  return second > 0.0 ? static_cast<float>(fourth * (to - from) / (3.0 * square(second))) : 1.0F;
}

models::Particles::Parameters fit_grains(footsteps::LayerRecipe layer, const Specimens& specimens,
                                         const Density& density) {
  constexpr int kRounds = 2;
  constexpr std::size_t kPolesPlayed = 6;
  constexpr float kUnevenness = 0.9F;
  constexpr float kSmoothCrackle = 0.85F;  // The noise is uniform, and only partly filtered.
  constexpr dsp::Range kCollisionsPerS{200.0F, 40000.0F};
  const auto excess = [](float crackle) { return std::max(crackle - kSmoothCrackle, 0.02F); };
  const float wanted = excess(recorded_crackle(specimens));

  auto& recipe = std::get<footsteps::ParametricRecipe>(layer.model);
  // The first poles set the bandwidth, which is all that a kurtosis depends on, and are far
  // cheaper.
  const models::Reflections all = std::exchange(recipe.colour.lpc, {});
  for (const float reflection : std::span(all).first(std::min(all.size(), kPolesPlayed))) {
    recipe.colour.lpc.push_back(reflection);
  }
  models::Particles::Parameters& grains = recipe.grains;
  grains.unevenness = kUnevenness;
  grains.burst_decay_s = std::clamp(static_cast<float>(density.burst_decay_s), 3e-4F, 1e-3F);
  // Shot noise's excess kurtosis is in inverse proportion to the number of bursts that overlap.
  const auto set_rate = [&](float per_s) {
    grains.collisions_per_s = std::clamp(per_s, kCollisionsPerS.low, kCollisionsPerS.high);
  };
  set_rate(3.0F / (wanted * grains.burst_decay_s));
  const double length_s = std::min(recipe.envelope.end()[-1].time_s, 0.6F);
  for (int round = 0; round < kRounds; ++round) {
    set_rate(grains.collisions_per_s * excess(played_crackle(layer, length_s)) / wanted);
  }
  return grains;
}

}  // namespace footfall::analysis
