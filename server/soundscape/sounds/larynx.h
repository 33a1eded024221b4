#pragma once

#include <span>
#include <vector>

#include "dsp/noise.h"

namespace footfall::soundscape::sounds {

inline constexpr int kMaxHarmonics = 96;

/// The source of a voice, a mammal's vocal folds or a bird's syrinx: a band-limited series of
/// harmonics, with the irregularities of real tissue (Wilden et al., 1998).
class Larynx {
 public:
  struct Recipe {
    std::vector<float> harmonics;  ///< Amplitudes, from the fundamental up.
    float highest_hz = 14000.0F;   ///< No harmonic sounds above this.
    float rasp_hz = 150.0F;        ///< Rasp and jitter smear each harmonic this far.
  };

  /// For one block. `Syllable` says what each means.
  struct Controls {
    dsp::Ramp pitch_hz;
    dsp::Ramp rolloff;  ///< Each harmonic is this much weaker again than the one below.
    float jitter = 0.0F;
    dsp::Ramp rasp;
    dsp::Ramp growl;
    float trill_hz = 0.0F;
    float trill_share = 0.0F;  ///< Of the pitch.
    float trill_depth = 0.0F;
  };

  /// It keeps a reference to `recipe`.
  Larynx(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  /// Overwrites a whole block.
  void render(const Controls& controls, std::span<float> out) noexcept;

 private:
  void render_trill(float trill_hz, std::span<float> out) noexcept;
  void advance_phase(const Controls& controls, std::span<float> turns) noexcept;
  void roughen(const Controls& controls, std::span<float> turns, std::span<float> signal) noexcept;
  std::span<const float> audible_harmonics(float pitch_hz) noexcept;

  dsp::Block chaos_;
  dsp::Block trill_;
  dsp::Block phases_;
  std::span<const float> harmonics_;
  std::array<float, kMaxHarmonics> audible_{};
  dsp::WhiteNoise noise_;
  dsp::Filter noise_band_;
  float noise_gain_;
  float frame_s_;
  float top_hz_;
  float turns_ = 0.0F;  ///< From 0 to 2, the period of the subharmonic.
  float trill_turns_ = 0.0F;
};

}  // namespace footfall::soundscape::sounds
