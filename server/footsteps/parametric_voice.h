#pragma once

#include "footsteps/energy.h"
#include "footsteps/voicing.h"

namespace footfall::footsteps {

/// Coloured noise under a step's envelope. The steeper the force's attack, the faster the envelope
/// is read (Serafin et al., 7.2.5).
class ParametricVoice {
 public:
  ParametricVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : noise_(timing, seed), sample_rate_hz_(timing.sample_rate_hz) {}

  void set(const ParametricRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept {
    return envelope_.finished() && level_ < dsp::kInaudible;
  }

 private:
  models::ParametricNoise noise_;
  dsp::Filter colour_;
  models::StepEnvelope envelope_;
  float sample_rate_hz_;
  float speed_ = 1.0F;
  float kick_gain_ = 1.0F;
  float scraping_ = 0.0F;
  float level_ = 0.0F;
};

}  // namespace footfall::footsteps
