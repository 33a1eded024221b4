#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/noise.h"

namespace footfall::models {

/// A small mass dragged by a spring across a bed of elasto-plastic bristles (Dupont et al., 2002),
/// with fractal roughness (De Sena et al., 2009, 2.2). Dragged slowly it sticks and slips, which is
/// a creak; dragged fast it slides, and the roughness is a scrape.
class Friction {
 public:
  struct Parameters {
    float mass_kg = 0.01F;
    float spring_hz = 600.0F;  ///< The free mass's resonance, and the highest rate of slips.
    float spring_q = 8.0F;
    float static_friction = 0.8F;
    float dynamic_friction = 0.3F;
    float stribeck_m_per_s = 0.02F;  ///< The grip falls from static to dynamic around this speed.
    float roughness = 0.1F;          ///< σ₃w as a share of the normal force, at 1 m/s.
    float roughness_beta = 1.0F;
  };

  Friction(dsp::Timing timing, dsp::Seed seed) noexcept;

  void set(const Parameters& parameters) noexcept;

  /// Overwrites a block with the changing part of the friction force, in newtons. Audio thread.
  void render(float speed_m_per_s, float normal_force_n, std::span<float> out) noexcept;

  /// The mass's speed over the ground, in m/s: next to nothing while it sticks.
  [[nodiscard]] float slip_m_per_s() const noexcept { return velocity_; }

 private:
  void stick_and_slip(float speed_m_per_s, float normal_force_n, std::span<float> out) noexcept;

  dsp::FractalNoise roughness_;
  float frame_s_;
  Parameters parameters_;
  float spring_n_per_m_ = 0.0F;
  float damper_n_s_per_m_ = 0.0F;
  float stretch_m_ = 0.0F;
  float velocity_ = 0.0F;
  float bristle_force_n_ = 0.0F;
  float steady_force_n_ = 0.0F;
  float roughness_n_ = 0.0F;
};

}  // namespace footfall::models
