#pragma once

#include "footsteps/energy.h"
#include "footsteps/voicing.h"
#include "models/soft_impact.h"

// A voice plays one model from a layer's excitation. `set` may be called while it sounds, `render`
// overwrites a block, and an ordinary step comes out at a level near 1.

namespace footfall::footsteps {

class ImpactVoice {
 public:
  ImpactVoice(dsp::Timing timing, dsp::Seed /*seed*/) noexcept
      : impact_(timing.sample_rate_hz), sample_rate_hz_(timing.sample_rate_hz) {}

  void set(const ImpactRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept;

 private:
  models::Impact impact_;
  dsp::Filter colour_;
  float sample_rate_hz_;
  Landing heel_;
  Landing toe_;
};

class SoftImpactVoice {
 public:
  SoftImpactVoice(dsp::Timing timing, dsp::Seed seed) noexcept : burst_(timing, seed) {}

  void set(const SoftImpactRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept { return burst_.silent(); }

 private:
  models::SoftImpact burst_;
};

}  // namespace footfall::footsteps
