#pragma once

#include "footsteps/energy.h"
#include "footsteps/voicing.h"

namespace footfall::footsteps {

/// A scrape, whose speed is the layer's energy; or a creak, whose speed and pressure follow ramps
/// that are drawn for each step (De Sena et al., 2009, 3.4.1).
class FrictionVoice {
 public:
  FrictionVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : friction_(timing, seed), body_(timing.sample_rate_hz), energy_(timing), timing_(timing) {}

  void set(const FrictionRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept;

 private:
  struct Creak {
    float duration_s = 0.0F;
    float surging_db = 0.0F;
    std::array<float, 3> m_per_s{};  ///< At its start, middle and end.
    float progress = 1.0F;
    float strength = 0.0F;
  };

  struct Rub {
    float m_per_s;
    float grip;      ///< A factor on the normal force.
    float pressure;  ///< From 0 to about 1. The sound fades with it.
  };

  Rub advance_creak(const Excitation& excitation) noexcept;
  Rub advance_scrape(const Excitation& excitation) noexcept;

  models::Friction friction_;
  models::Resonator body_;
  dsp::Filter colour_;
  Energy energy_;
  dsp::Timing timing_;
  Creak creak_;
  float normal_force_n_ = 0.0F;
  float pressure_ = 0.0F;
  bool resonant_ = false;
};

}  // namespace footfall::footsteps
