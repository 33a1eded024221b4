#pragma once

#include <array>
#include <span>

namespace footfall::dsp {

inline constexpr int kMaxModes = 32;

/// Damped oscillators, side by side. Each is a complex number that turns and shrinks once a frame,
/// so its frequency and decay are exact, and it can be retuned while it rings.
struct alignas(64) ModalBank {
  using PerMode = std::array<float, kMaxModes>;

  PerMode real{};
  PerMode imaginary{};
  PerMode turn_real{};
  PerMode turn_imaginary{};
  PerMode input{};   ///< What a unit of drive adds to the real part.
  PerMode pickup{};  ///< The real part's weight in the output.
  int count = 0;     ///< The modes beyond it have no input and no pickup.
};

/// Adds any number of frames to `out`. `drive` is as long as `out`, or empty to ring freely.
void ring_modes(ModalBank& bank, std::span<const float> drive, std::span<float> out) noexcept;

/// Replaces up to a block of drive by the modes' answer to it.
void filter_by_modes(ModalBank& bank, std::span<float> signal) noexcept;

}  // namespace footfall::dsp
