#pragma once

#include "dsp/random.h"
#include "soundscape/sounds/contour.h"

namespace footfall::soundscape::sounds {

inline constexpr int kMaxFormants = 6;

/// A resonance of the throat, mouth or beak.
struct Formant {
  Contour hz;
  float q = 5.0F;
  float gain = 1.0F;
};

using Formants = dsp::FixedVector<Formant, kMaxFormants>;

/// One unbroken sound of an animal. Contours run from its start to its end.
struct Syllable {
  dsp::Range duration_s{0.2F};
  dsp::Range gap_s{0.05F};  ///< Before the next syllable of the phrase.
  dsp::Range gain_db{0.0F};
  Contour level{{1.0F}};
  float attack_s = 0.01F;
  float release_s = 0.02F;

  Contour pitch_hz{{440.0F}};
  dsp::Range transpose_semitones{0.0F};
  float improvise_semitones = 0.0F;  ///< Each point of the pitch moves by up to this.
  float step_semitones = 0.0F;       ///< From each repeat to the next.
  float step_db = 0.0F;

  float waver = 0.01F;    ///< Slow drift of the pitch, as a share of it.
  float jitter = 0.0F;    ///< Its scatter from cycle to cycle.
  float shimmer = 0.15F;  ///< Slow drift of the level.
  dsp::Range trill_hz{0.0F};
  float trill_semitones = 0.0F;
  float trill_depth = 0.0F;  ///< At 1, the level falls to nothing in each beat of the trill.

  Contour rasp{{0.0F}};    ///< Chaotic vibration, which smears each harmonic into a band.
  Contour growl{{0.0F}};   ///< Period doubling, which puts subharmonics between them.
  Contour breath{{0.0F}};  ///< From 0, a pure voice, to 1, a whisper.
  /// At full level, harmonics fall by a further 8.7 dB in this span. A softer voice is duller.
  float brightness_hz = 20000.0F;
  Formants formants;  ///< With none, the source is heard as it is.
};

/// A syllable as it is sung this once.
struct Note {
  const Syllable* syllable = nullptr;
  Contour pitch_hz;
  float duration_s = 0.0F;
  float gap_s = 0.0F;
  float gain = 1.0F;
  float trill_hz = 0.0F;
  float formant_ratio = 1.0F;
};

[[nodiscard]] inline float ratio_from_semitones(float semitones) noexcept {
  return std::exp2(semitones / 12.0F);
}

}  // namespace footfall::soundscape::sounds
