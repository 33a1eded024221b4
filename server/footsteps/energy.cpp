#include "footsteps/energy.h"

namespace footfall::footsteps {

void Energy::set(const Settling& settling, dsp::Random& random) noexcept {
  attack_keep_ = dsp::decay_factor(block_s_, random.uniform(settling.attack_s));
  decay_s_ = random.logarithmic(settling.decay_s);
  decay_by_force_ = settling.decay_by_force;
  kept_force_ = -1.0F;
  thinning_ = settling.thinning;
  surging_db_ = settling.surging_db;
}

dsp::Ramp Energy::advance(const Excitation& excitation) noexcept {
  // Dry friction takes a steady toll too, so things come to rest and do not fade for ever.
  constexpr float kToll = 4e-3F;
  constexpr float kSpent = 3e-4F;  // 70 dB under an ordinary step.
  constexpr float kHardestForce = 2.0F;
  const float force = std::min(excitation.force, kHardestForce);
  if (force != kept_force_) {
    keep_ = dsp::decay_factor(block_s_, decay_s_ * std::exp2(decay_by_force_ * (force - 1.0F)));
    kept_force_ = force;
  }
  // What arrives during the block has leaked for half of it, on average.
  stored_ = stored_ * keep_ + (excitation.kick() + excitation.flow) * 0.5F * (1.0F + keep_) +
            (excitation.slide - kToll) * (1.0F - keep_);
  stored_ = std::max(stored_, 0.0F);

  const float from = surged_;
  level_ = stored_ + (level_ - stored_) * attack_keep_;
  if (!excitation.any() && std::max(level_, stored_) < kSpent) level_ = stored_ = 0.0F;
  surged_ =
      surging_db_ == 0.0F ? level_ : level_ * dsp::gain_from_db(surging_db_ * excitation.surge);
  return {from, surged_};
}

float Energy::activity() const noexcept { return std::pow(surged_, thinning_); }

}  // namespace footfall::footsteps
