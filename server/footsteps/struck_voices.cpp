#include "footsteps/struck_voices.h"

namespace footfall::footsteps {

void ImpactVoice::set(const ImpactRecipe& recipe, const Voicing& voicing) noexcept {
  // What a leather heel passes on in an ordinary step, and the peak of its force.
  constexpr float kOrdinaryImpulseNS = 0.05F;
  constexpr float kOrdinaryForceN = 150.0F;

  models::Modes modes = voicing.modes_of(recipe.body);
  for (models::Mode& mode : modes) mode.pickup /= kOrdinaryImpulseNS;
  impact_.resonator().set(modes, recipe.body_mass_kg);
  models::Impact::Parameters parameters = recipe.impact;
  parameters.click /= kOrdinaryForceN;
  impact_.set(parameters);
  colour_.design(voicing.filters, sample_rate_hz_);
  heel_ = voicing.setting.heel;
  toe_ = voicing.setting.toe;
}

void ImpactVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  if (excitation.kick() > 0.0F) {
    impact_.strike((excitation.heel > 0.0F ? heel_ : toe_).blow(excitation.kick()));
  }
  std::fill(out.begin(), out.end(), 0.0F);
  impact_.render(out);
  colour_.process(out);
}

bool ImpactVoice::silent() const noexcept {
  constexpr float kRungOut = 3e-4F;
  return !impact_.touching() && impact_.resonator().loudest() < kRungOut;
}

void SoftImpactVoice::set(const SoftImpactRecipe& recipe, const Voicing& voicing) noexcept {
  dsp::Random& random = voicing.random;
  const models::SoftImpact::Parameters envelope{.attack_s = random.uniform(recipe.attack_s),
                                                .decay_s = random.logarithmic(recipe.decay_s),
                                                .sustain = recipe.sustain,
                                                .hold_s = random.uniform(recipe.hold_s),
                                                .release_s = random.logarithmic(recipe.release_s)};
  models::Modes modes = voicing.modes_of(recipe.body);
  for (models::Mode& mode : modes) mode.pickup *= noise_to_mode(mode);
  burst_.set(envelope, voicing.filters, modes);
}

void SoftImpactVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  if (excitation.kick() > 0.0F) burst_.strike(excitation.kick());
  burst_.render(out);
}

}  // namespace footfall::footsteps
