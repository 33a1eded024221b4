#include "models/friction.h"

#include <algorithm>
#include <utility>

namespace footfall::models {
namespace {

/// The stuck mass rings on its bristles at this frequency: far above a creak, and still slow enough
/// to integrate at the lowest sample rate.
constexpr float kBristleHz = 3000.0F;
constexpr float kBristleDampingRatio = 0.3F;
/// Below this share of their limit the bristles only bend, so a light push never makes them creep.
constexpr float kBreakAway = 0.7F;
constexpr float kSlidesFreely = 3.0F;
constexpr float kSteadyForceHz = 30.0F;

}  // namespace

Friction::Friction(dsp::Timing timing, dsp::Seed seed) noexcept
    : roughness_(timing.sample_rate_hz, seed), frame_s_(1.0F / timing.sample_rate_hz) {}

void Friction::set(const Parameters& parameters) noexcept {
  if (parameters.roughness_beta != parameters_.roughness_beta) {
    roughness_.set_beta(parameters.roughness_beta);
  }
  parameters_ = parameters;
  const float omega = std::min(dsp::kTwoPi * parameters.spring_hz, 0.5F / frame_s_);
  spring_n_per_m_ = parameters.mass_kg * omega * omega;
  damper_n_s_per_m_ = parameters.mass_kg * omega / parameters.spring_q;
}

void Friction::render(float speed_m_per_s, float normal_force_n, std::span<float> out) noexcept {
  // More asperities are met in a second at speed, and each adds its own power.
  const float from_n = roughness_n_;
  roughness_n_ = parameters_.roughness * normal_force_n * std::sqrt(std::abs(speed_m_per_s));
  roughness_.render({from_n, roughness_n_}, out);

  // Far above the speed that a slip can reach, the mass never sticks: the bristles stay bent as far
  // as they go, and the roughness is all that changes.
  const float grip_n = parameters_.static_friction * normal_force_n;
  const float slip_m_per_s = grip_n / std::sqrt(spring_n_per_m_ * parameters_.mass_kg);
  if (speed_m_per_s < kSlidesFreely * (slip_m_per_s + parameters_.stribeck_m_per_s)) {
    return stick_and_slip(speed_m_per_s, normal_force_n, out);
  }
  velocity_ = speed_m_per_s;
  steady_force_n_ = bristle_force_n_ = parameters_.dynamic_friction * normal_force_n;
  stretch_m_ = bristle_force_n_ / spring_n_per_m_;
}

void Friction::stick_and_slip(float speed_m_per_s, float normal_force_n,
                              std::span<float> out) noexcept {
  const float omega_h = std::min(dsp::kTwoPi * kBristleHz * frame_s_, 0.8F);
  const float kick = frame_s_ / parameters_.mass_kg;
  const float bend_n_s_per_m = omega_h * omega_h / kick;               // σ₀ times one frame.
  const float damping_frames = 2.0F * kBristleDampingRatio / omega_h;  // σ₁/σ₀.
  const float sliding_n = parameters_.dynamic_friction * normal_force_n + 1e-6F;
  const float extra_grip_n =
      std::max(parameters_.static_friction * normal_force_n - sliding_n, 0.0F);
  const float per_stribeck = 1.0F / parameters_.stribeck_m_per_s;
  const float elastic_n = kBreakAway * sliding_n;
  const float settle = dsp::kTwoPi * kSteadyForceHz * frame_s_;

  // Hess and Soom's (1990) form of the Stribeck curve, which needs no exponential.
  const auto limit_at = [&](float velocity) {
    const float relative = velocity * per_stribeck;
    return sliding_n + extra_grip_n / (1.0F + relative * relative);
  };
  float velocity = velocity_;
  float bristles_n = bristle_force_n_;
  float stretch_m = stretch_m_;
  float steady_n = steady_force_n_;
  float next_limit_n = limit_at(velocity);
  for (float& sample : out) {
    // The limit is a frame old, so that its divisions need not be waited for.
    const float limit_n = std::exchange(next_limit_n, limit_at(velocity));
    const float per_plastic_n = 1.0F / (limit_n - elastic_n);

    // ż = v (1 - α z / z_ss), with the plastic term implicit so that no speed can upset it.
    const float bend_n = bend_n_s_per_m * velocity;
    const float along_n = bristles_n * std::copysign(1.0F, velocity);
    const float plastic = std::min(std::max((along_n - elastic_n) * per_plastic_n, 0.0F), 1.0F);
    const float before_n = bristles_n;
    bristles_n = (before_n + bend_n) * limit_n / (limit_n + plastic * std::abs(bend_n));

    const float rest_n = sample - damping_frames * before_n;
    const float force_n = (1.0F + damping_frames) * bristles_n + rest_n;
    const float pull_n =
        spring_n_per_m_ * stretch_m + damper_n_s_per_m_ * (speed_m_per_s - velocity);
    velocity = (velocity + kick * pull_n) - kick * force_n;
    stretch_m += frame_s_ * (speed_m_per_s - velocity);

    steady_n += settle * (force_n - steady_n);
    sample = force_n - steady_n;
  }
  velocity_ = velocity;
  bristle_force_n_ = bristles_n;
  stretch_m_ = stretch_m;
  steady_force_n_ = steady_n;
}

}  // namespace footfall::models
