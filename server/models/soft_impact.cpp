#include "models/soft_impact.h"

#include <algorithm>

#include "dsp/kernels/gain.h"

namespace footfall::models {

SoftImpact::SoftImpact(dsp::Timing timing, dsp::Seed seed) noexcept
    : noise_(timing.sample_rate_hz, seed),
      sample_rate_hz_(timing.sample_rate_hz),
      slice_s_(dsp::kSliceFrames / timing.sample_rate_hz),
      resonator_(timing.sample_rate_hz) {}

void SoftImpact::set(const Parameters& parameters, const dsp::Sections& colour,
                     const Modes& modes) noexcept {
  parameters_ = parameters;
  decay_keep_ = dsp::decay_factor(slice_s_, parameters.decay_s);
  release_keep_ = dsp::decay_factor(slice_s_, parameters.release_s);
  colour_.design(colour, sample_rate_hz_);
  resonant_ = !modes.empty();
  if (resonant_) resonator_.set(modes);
}

void SoftImpact::strike(float level) noexcept {
  peak_ = std::hypot(level_, level);
  age_s_ = 0.0F;
}

dsp::Ramp SoftImpact::advance_envelope() noexcept {
  const float from = level_;
  const float attack_left_s = parameters_.attack_s - age_s_;
  if (attack_left_s > 0.0F || age_s_ == 0.0F) {
    level_ += (peak_ - level_) * slice_s_ / std::max(attack_left_s, slice_s_);
  } else if (-attack_left_s < parameters_.hold_s) {
    const float sustained = parameters_.sustain * peak_;
    level_ = sustained + (level_ - sustained) * decay_keep_;
  } else {
    level_ *= release_keep_;
  }
  age_s_ += slice_s_;
  return {from, level_};
}

void SoftImpact::render(std::span<float> out) noexcept {
  dsp::SliceGains envelope;
  for (dsp::Ramp& slice : std::span(envelope).first(out.size() / dsp::kSliceFrames)) {
    slice = advance_envelope();
  }
  noise_.render({1.0F}, out);
  dsp::scale_slices(envelope, out);
  colour_.process(out);
  if (resonant_) resonator_.answer(out);
}

bool SoftImpact::silent() const noexcept {
  const bool rising = peak_ > 0.0F && age_s_ <= parameters_.attack_s;
  return !rising && level_ < dsp::kInaudible &&
         (!resonant_ || resonator_.loudest() < dsp::kInaudible);
}

}  // namespace footfall::models
