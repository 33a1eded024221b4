#include "footsteps/friction_voice.h"

#include "dsp/kernels/gain.h"

namespace footfall::footsteps {

void FrictionVoice::set(const FrictionRecipe& recipe, const Voicing& voicing) noexcept {
  energy_.set(recipe.settling, voicing.random);
  creak_.duration_s = voicing.random.uniform(recipe.ramp_s);
  // A creak that is made a scrape while it sounds would else never end.
  if (creak_.duration_s == 0.0F) creak_.progress = 1.0F;
  creak_.surging_db = recipe.settling.surging_db;
  for (float& speed : creak_.m_per_s) speed = voicing.random.logarithmic(recipe.ramp_m_per_s);

  models::Friction::Parameters parameters = recipe.friction;
  parameters.spring_hz *= voicing.pitch;
  friction_.set(parameters);
  normal_force_n_ = recipe.normal_force_n;

  models::Modes modes = voicing.modes_of(recipe.body);
  for (models::Mode& mode : modes) mode.pickup *= noise_to_mode(mode);
  resonant_ = !modes.empty();
  if (resonant_) body_.set(modes);
  colour_.design(voicing.filters, timing_.sample_rate_hz);
}

FrictionVoice::Rub FrictionVoice::advance_creak(const Excitation& excitation) noexcept {
  if (excitation.kick() > 0.0F && creak_.progress >= 1.0F) {
    creak_.progress = 0.0F;
    creak_.strength = excitation.kick();
  }
  const float t = creak_.progress =
      std::min(creak_.progress + timing_.block_s() / creak_.duration_s, 1.0F);
  const auto& [start, middle, end] = creak_.m_per_s;
  const float speed = std::lerp(std::lerp(start, middle, t), std::lerp(middle, end, t), t);
  // Where the grain grips harder, the slips come later and louder.
  return {speed, dsp::gain_from_db(creak_.surging_db * excitation.surge),
          creak_.strength * dsp::smoothstep(4.0F * t) * dsp::smoothstep(3.0F * (1.0F - t))};
}

FrictionVoice::Rub FrictionVoice::advance_scrape(const Excitation& excitation) noexcept {
  constexpr float kFullPressureMPerS = 0.3F;
  const float speed = energy_.advance(excitation).to;
  return {speed, 1.0F, std::min(speed / kFullPressureMPerS, 1.0F)};
}

void FrictionVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  const Rub rub = creak_.duration_s > 0.0F ? advance_creak(excitation) : advance_scrape(excitation);
  const dsp::Ramp pressure{pressure_, rub.pressure};
  pressure_ = rub.pressure;

  if (pressure.silent()) {
    std::fill(out.begin(), out.end(), 0.0F);
  } else {
    friction_.render(rub.m_per_s, normal_force_n_ * rub.grip, out);
    dsp::scale(pressure * dsp::Ramp{1.0F / normal_force_n_}, out);
  }
  if (resonant_) body_.answer(out);
  colour_.process(out);
}

bool FrictionVoice::silent() const noexcept {
  return pressure_ == 0.0F && creak_.progress >= 1.0F &&
         (!resonant_ || body_.loudest() < dsp::kInaudible);
}

}  // namespace footfall::footsteps
