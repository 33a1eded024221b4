#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/kernels/modal_bank.h"
#include "soundscape/sounds/syllable.h"

namespace footfall::soundscape::sounds {

/// The vocal tract, as formants in parallel (Klatt, 1980) that move while they ring.
class Tract {
 public:
  explicit Tract(float sample_rate_hz) noexcept : sample_rate_hz_(sample_rate_hz) {}

  /// Takes the shape that it has at `place`, from 0 to 1, in the note.
  void shape(const Note& note, float place) noexcept;
  /// Filters a whole block in place.
  void process(std::span<float> signal) noexcept;

  /// Roughly what it does to the power of a tone, and of white noise.
  [[nodiscard]] static float power_gain(const Note& note, float place, float hz) noexcept;
  [[nodiscard]] static float noise_power_gain(const Note& note) noexcept;

 private:
  dsp::ModalBank bank_;
  float sample_rate_hz_;
};

}  // namespace footfall::soundscape::sounds
