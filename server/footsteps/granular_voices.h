#pragma once

#include "footsteps/energy.h"
#include "footsteps/voicing.h"
#include "models/particles.h"

namespace footfall::footsteps {

class ParticlesVoice {
 public:
  ParticlesVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : energy_(timing), sample_rate_hz_(timing.sample_rate_hz), particles_(timing, seed) {}

  void set(const ParticlesRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept { return energy_.spent() && particles_.silent(); }

 private:
  Energy energy_;
  float sample_rate_hz_;
  models::Particles particles_;
  dsp::Filter colour_;
};

class CrumplingVoice {
 public:
  CrumplingVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : energy_(timing), sample_rate_hz_(timing.sample_rate_hz), crumpling_(timing, seed) {}

  void set(const CrumplingRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept { return energy_.spent() && crumpling_.silent(); }

 private:
  Energy energy_;
  float sample_rate_hz_;
  models::Crumpling crumpling_;
  dsp::Filter colour_;
};

}  // namespace footfall::footsteps
