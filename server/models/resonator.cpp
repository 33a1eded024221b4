#include "models/resonator.h"

#include <numeric>

#include "dsp/units.h"

namespace footfall::models {

void Resonator::set(const Modes& modes, float body_mass_kg) noexcept {
  const float frame_s = 1.0F / sample_rate_hz_;
  mobility_ = body_mobility_ = body_mass_kg > 0.0F ? 1.0F / body_mass_kg : 0.0F;
  bank_.count = static_cast<int>(modes.size());
  for (int index = 0; index < dsp::kMaxModes; ++index) {
    if (index >= bank_.count || modes[index].hz >= 0.5F * sample_rate_hz_) {
      bank_.real[index] = bank_.imaginary[index] = bank_.input[index] = bank_.pickup[index] = 0.0F;
      continue;
    }
    const Mode& mode = modes[index];
    // Rounding must never make a turn longer than 1.
    const float radius = std::min(dsp::decay_factor(frame_s, mode.decay_s), 1.0F - 2e-7F);
    bank_.turn_real[index] = radius * std::cos(dsp::kTwoPi * mode.hz * frame_s);
    bank_.turn_imaginary[index] = radius * std::sin(dsp::kTwoPi * mode.hz * frame_s);
    bank_.input[index] = frame_s / mode.mass_kg;
    bank_.pickup[index] = mode.pickup;
    mobility_ += 1.0F / mode.mass_kg;
  }
}

float Resonator::contact_velocity() const noexcept {
  return std::reduce(bank_.real.begin(), bank_.real.begin() + bank_.count, body_velocity_);
}

float Resonator::step(float impulse_n_s) noexcept {
  body_velocity_ += impulse_n_s * body_mobility_;
  const float force_n = impulse_n_s * sample_rate_hz_;
  for (int mode = 0; mode < dsp::kMaxModes; ++mode) bank_.real[mode] += force_n * bank_.input[mode];
  // For one frame, a drive of nothing is quicker than free ringing, which first plans a whole tile.
  const float no_force_n = 0.0F;
  float sound = 0.0F;
  render({&no_force_n, 1}, {&sound, 1});
  return sound;
}

float Resonator::energy_j() const noexcept {
  float twice = body_mobility_ > 0.0F ? body_velocity_ * body_velocity_ / body_mobility_ : 0.0F;
  for (int mode = 0; mode < bank_.count; ++mode) {
    if (bank_.input[mode] == 0.0F) continue;
    const float speed = std::hypot(bank_.real[mode], bank_.imaginary[mode]);
    twice += speed * speed / (bank_.input[mode] * sample_rate_hz_);
  }
  return 0.5F * twice;
}

float Resonator::loudest() const noexcept {
  float sum = 0.0F;
  for (int mode = 0; mode < bank_.count; ++mode) {
    sum += (std::abs(bank_.real[mode]) + std::abs(bank_.imaginary[mode])) *
           std::abs(bank_.pickup[mode]);
  }
  return sum;
}

}  // namespace footfall::models
