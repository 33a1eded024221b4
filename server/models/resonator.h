#pragma once

#include <span>

#include "dsp/fixed_vector.h"
#include "dsp/kernels/modal_bank.h"

namespace footfall::models {

struct Mode {
  float hz = 440.0F;
  float decay_s = 0.1F;  ///< Its amplitude falls to 1/e in this time.
  float mass_kg = 1.0F;  ///< As felt at the point of contact.
  float pickup = 1.0F;   ///< Its weight at the point that is heard.
};

using Modes = dsp::FixedVector<Mode, dsp::kMaxModes>;

/// An object that rings in its normal modes, and can move as a whole: the inertial mode (Serafin et
/// al., 7.2.4.1). It is pushed at one point, and its sound is the velocity at another, in m/s.
///
/// A mode's state is `v + iωx`, whose squared size is its energy. Turning it exactly needs none of
/// the pre-warping that the bilinear transform would.
class Resonator {
 public:
  explicit Resonator(float sample_rate_hz) noexcept : sample_rate_hz_(sample_rate_hz) {}

  /// What is ringing rings on. A `body_mass_kg` of 0 holds the object in place.
  void set(const Modes& modes, float body_mass_kg = 0.0F) noexcept;

  /// Adds to `out`, under a force in newtons that does not feel the answer. Audio thread.
  void render(std::span<const float> force_n, std::span<float> out) noexcept {
    dsp::ring_modes(bank_, force_n, out);
  }
  /// Replaces a block of such a force by the sound. Audio thread.
  void answer(std::span<float> signal) noexcept { dsp::filter_by_modes(bank_, signal); }
  /// Adds its free ringing to `out`. Audio thread.
  void ring(std::span<float> out) noexcept { dsp::ring_modes(bank_, {}, out); }

  // For a contact that does feel the answer: each frame, read and then step.

  [[nodiscard]] float contact_velocity() const noexcept;
  /// The velocity that the point of contact gains from a unit impulse, in 1/kg.
  [[nodiscard]] float mobility() const noexcept { return mobility_; }
  /// Takes an impulse, moves on one frame, and returns its sound.
  float step(float impulse_n_s) noexcept;

  [[nodiscard]] float energy_j() const noexcept;
  /// No later sample of free ringing is larger.
  [[nodiscard]] float loudest() const noexcept;

 private:
  dsp::ModalBank bank_;
  float sample_rate_hz_;
  float mobility_ = 0.0F;
  float body_mobility_ = 0.0F;
  float body_velocity_ = 0.0F;
};

}  // namespace footfall::models
