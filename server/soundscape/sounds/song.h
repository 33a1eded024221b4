#pragma once

#include <span>
#include <vector>

#include "soundscape/sounds/syllable.h"

namespace footfall::soundscape::sounds {

/// A run of syllables. One that has no alternative repeats alike, as in a trill; otherwise each
/// repeat is chosen and drawn afresh.
struct Motif {
  std::vector<int> alternatives;  ///< Indices of syllables.
  dsp::Range repeats{1.0F};
};

/// At least one of its motifs must always sound.
using Phrase = std::vector<Motif>;

/// Turns phrases into notes, never twice the same. It keeps references to what it is given.
class Song {
 public:
  /// A singer of twice the `size` is an octave lower.
  Song(std::span<const Syllable> syllables, float size, dsp::Seed seed) noexcept
      : syllables_(syllables), size_(size), random_(seed) {}

  /// Drops what was left of the last phrase.
  void begin(const Phrase& phrase, float key_semitones) noexcept;
  [[nodiscard]] bool finished() const noexcept { return repeats_left_ == 0; }
  /// Only while the phrase is not finished.
  const Note& next() noexcept;

 private:
  void find_motif() noexcept;
  void draw_note() noexcept;
  void repeat_note() noexcept;

  std::span<const Syllable> syllables_;
  float size_;
  dsp::Random random_;
  std::span<const Motif> to_come_;
  const Motif* motif_ = nullptr;
  int repeats_left_ = 0;
  int repeats_done_ = 0;
  float key_semitones_ = 0.0F;
  Note note_;
};

}  // namespace footfall::soundscape::sounds
