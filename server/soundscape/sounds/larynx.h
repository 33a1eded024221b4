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

  /// `harmonics` are amplitudes, from the fundamental up. `rasp_hz` is the width of the band into
  /// which rasp and jitter smear each of them.
  Larynx(std::span<const float> harmonics, float rasp_hz, dsp::Timing timing,
         dsp::Seed seed) noexcept;

  /// Overwrites a whole block.
  void render(const Controls& controls, std::span<float> out) noexcept;

 private:
  void render_trill(float trill_hz, std::span<float> out) noexcept;
  std::span<const float> audible_harmonics(float pitch_hz) noexcept;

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
