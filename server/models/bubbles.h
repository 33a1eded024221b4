#pragma once

#include <complex>
#include <span>

#include "dsp/block.h"
#include "dsp/kernels/modal_bank.h"

namespace footfall::models {

/// A sinusoid that decays as e^(-dt), while its pitch climbs as f (1 + ξdt).
struct Chirp {
  float hz = 1000.0F;
  float damping_per_s = 100.0F;  ///< d
  float rise = 0.0F;             ///< ξ
  float amplitude = 1.0F;
};

/// The amplitude at which a sinusoid with that damping has an energy, ∫p²dt, of 1.
[[nodiscard]] inline float unit_energy_amplitude(float damping_per_s) noexcept {
  return std::sqrt(4.0F * damping_per_s);
}

struct Bubble {
  float radius_m = 0.003F;
  float amplitude = 1.0F;
  /// Van den Doel's ξ: about 0.1 for a drop's bubble, just under the surface, and 0 for a deep one.
  float rise = 0.1F;

  /// Minnaert's (1933) resonance, for air in water.
  [[nodiscard]] float hz() const noexcept { return 3.0F / radius_m; }
  /// Thermal and radiation losses (van den Doel, 2005).
  [[nodiscard]] float damping_per_s() const noexcept;
  [[nodiscard]] Chirp chirp() const noexcept { return {hz(), damping_per_s(), rise, amplitude}; }
};

/// Air bubbles ringing under water (van den Doel, 2005). Each is a chirp, whose pitch climbs on
/// its way to the surface.
class Bubbles {
 public:
  explicit Bubbles(dsp::Timing timing) noexcept : timing_(timing) {}

  /// It sounds from the start of the next block. When 32 already ring, the faintest gives way; one
  /// too small for the sample rate is left out. Audio thread.
  void add(const Bubble& bubble) noexcept { ring(bubble.chirp()); }
  /// The same for any other pocket of air, such as one that an impact traps.
  void ring(const Chirp& chirp) noexcept;

  /// Adds to a whole block. Audio thread.
  void render(std::span<float> out) noexcept;

  [[nodiscard]] int sounding() const noexcept { return bank_.count; }
  [[nodiscard]] bool silent() const noexcept { return bank_.count == 0; }

 private:
  /// Each block multiplies `turn` by `bend`, which raises the pitch without a sine. In single
  /// precision, rounding would build up and change the decay.
  struct Ascent {
    std::complex<double> turn;
    std::complex<double> bend;
    int blocks_left = 0;
  };

  [[nodiscard]] int faintest() const noexcept;
  void remove(int slot) noexcept;

  dsp::ModalBank bank_;
  std::array<Ascent, dsp::kMaxModes> ascents_;
  dsp::Timing timing_;
};

}  // namespace footfall::models
