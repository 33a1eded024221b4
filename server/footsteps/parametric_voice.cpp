#include "footsteps/parametric_voice.h"

#include "dsp/kernels/gain.h"

namespace footfall::footsteps {

void ParametricVoice::set(const ParametricRecipe& recipe, const Voicing& voicing) noexcept {
  // However gently a foot is put down, its sound ends before that of the next step but one.
  constexpr float kSlowestSpeed = 0.5F;
  const float strength = voicing.setting.strength;
  speed_ = std::max(std::pow(strength, recipe.speed_by_force), kSlowestSpeed);
  // A kick is in proportion to the strength already.
  kick_gain_ = std::pow(strength, recipe.gain_by_force - 1.0F);
  envelope_.draw(recipe.envelope, voicing.random);
  noise_.set(recipe.colour, recipe.grains, voicing.pitch);
  colour_.design(voicing.filters, sample_rate_hz_);
}

void ParametricVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  constexpr float kScrapeGlideS = 0.01F;
  const float slice_s = dsp::kSliceFrames / sample_rate_hz_;

  if (excitation.kick() > 0.0F) envelope_.start(excitation.kick() * kick_gain_, speed_);
  noise_.render(out);
  dsp::SliceGains gains;
  for (dsp::Ramp& slice : std::span(gains).first(out.size() / dsp::kSliceFrames)) {
    scraping_ += (excitation.slide - scraping_) * slice_s / kScrapeGlideS;
    const float from = level_;
    level_ = envelope_.advance(slice_s) + scraping_;
    slice = {from, level_};
  }
  dsp::scale_slices(gains, out);
  colour_.process(out);
}

}  // namespace footfall::footsteps
