#include "footsteps/water_voices.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

/// A harder blow tears the air into smaller bubbles. The largest of all rings at 60 Hz for 2 s.
dsp::Range brightened(dsp::Range radius_m, float brightness) {
  constexpr float kLargestM = 0.05F;
  return {std::min(radius_m.low / brightness, kLargestM),
          std::min(radius_m.high / brightness, kLargestM)};
}

}  // namespace

void BubblesVoice::set(const BubblesRecipe& recipe, const Voicing& voicing) noexcept {
  energy_.set(recipe.settling, voicing.random);
  models::BubbleCloud::Parameters cloud = recipe.cloud;
  cloud.bubbles_per_s = voicing.random.logarithmic(recipe.bubbles_per_s);
  cloud.radius_m = brightened(cloud.radius_m, voicing.brightness);
  cloud_.set(cloud);
  first_bubble_ = recipe.first_bubble;
  colour_.design(voicing.filters, sample_rate_hz_);
}

void BubblesVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  const dsp::Ramp energy = energy_.advance(excitation);
  if (const float first = first_bubble_ * excitation.kick(); first > 0.0F) cloud_.trap(first);
  cloud_.render(energy.to, energy_.activity(), out);
  colour_.process(out);
}

void SplashVoice::set(const SplashRecipe& recipe, const Voicing& voicing) noexcept {
  recipe_ = recipe;
  recipe_.splash.impact_hz = scaled(recipe.splash.impact_hz, voicing.brightness);
  recipe_.splash.radius_m = brightened(recipe.splash.radius_m, voicing.brightness);
  basins_ = voicing.setting.basins;
  colour_.design(voicing.filters, sample_rate_hz_);
}

Basin* SplashVoice::find_basin(const Excitation& excitation) noexcept {
  if (basins_ == nullptr) return nullptr;
  if (Basin* const held = lease_ ? basins_->find(*lease_) : nullptr) return held;
  lease_ = excitation.any() ? basins_->lease() : std::nullopt;
  Basin* const basin = lease_ ? basins_->find(*lease_) : nullptr;
  if (basin != nullptr) {
    basin->fill(recipe_.splash, recipe_.depth_m, excitation.kick() > 0.0F, random_.seed());
  }
  return basin;
}

void SplashVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  if (Basin* const basin = find_basin(excitation)) {
    basin->stir(excitation);
    for (const models::Splash::Splat& splat : basin->splash().splats()) splat.ring_in(bubbles_);
  }
  std::fill(out.begin(), out.end(), 0.0F);
  bubbles_.render(out);
  colour_.process(out);
}

}  // namespace footfall::footsteps
