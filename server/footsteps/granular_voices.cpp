#include "footsteps/granular_voices.h"

namespace footfall::footsteps {

void ParticlesVoice::set(const ParticlesRecipe& recipe, const Voicing& voicing) noexcept {
  energy_.set(recipe.settling, voicing.random);
  particles_.set({.collisions_per_s = voicing.random.logarithmic(recipe.collisions_per_s),
                  .burst_decay_s = voicing.random.logarithmic(recipe.burst_decay_s),
                  .unevenness = recipe.unevenness});
  colour_.design(voicing.filters, sample_rate_hz_);
}

void ParticlesVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  const dsp::Ramp energy = energy_.advance(excitation);
  // The sole meeting the first grain is no matter of chance, so a step never starts late.
  if (excitation.kick() > 0.0F) particles_.collide(energy.to);
  particles_.render(energy, energy_.activity(), out);
  colour_.process(out);
}

void CrumplingVoice::set(const CrumplingRecipe& recipe, const Voicing& voicing) noexcept {
  energy_.set(recipe.settling, voicing.random);
  models::Crumpling::Parameters parameters = recipe.crumpling;
  parameters.events_per_s = voicing.random.logarithmic(recipe.events_per_s);
  parameters.resistance = voicing.random.uniform(recipe.resistance);
  parameters.fragment_hz.low *= voicing.brightness;
  parameters.fragment_hz.high *= voicing.brightness;
  crumpling_.set(parameters);
  colour_.design(voicing.filters, sample_rate_hz_);
}

void CrumplingVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  const dsp::Ramp energy = energy_.advance(excitation);
  if (excitation.kick() > 0.0F) crumpling_.crack();
  crumpling_.render(energy.to, energy_.activity(), out);
  colour_.process(out);
}

}  // namespace footfall::footsteps
