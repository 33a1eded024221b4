#pragma once

#include <vector>

#include "soundscape/sounds/model.h"
#include "soundscape/sounds/rhythm.h"
#include "soundscape/sounds/song.h"
#include "soundscape/sounds/throat.h"

namespace footfall::soundscape::sounds {

/// One animal or person: syllables make phrases, and phrases come in bouts.
class Call final : public Model {
 public:
  struct Recipe {
    Larynx::Recipe larynx;
    dsp::Range size{1.0F};           ///< Drawn once. A larger animal is lower.
    dsp::Range key_semitones{0.0F};  ///< Drawn for each phrase.
    std::vector<Syllable> syllables;
    std::vector<Phrase> phrases;
    Phrase alarm;  ///< It may be empty.
    Rhythm::Recipe rhythm;
  };

  /// It keeps a reference to `recipe`.
  Call(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  bool render(float swell_place, std::span<float> out) noexcept override;
  void hush(bool hushed) noexcept override { hushed_ = hushed; }
  void startle() noexcept override;

 private:
  void sing_next() noexcept;

  const Recipe& recipe_;
  dsp::Random random_;
  Rhythm rhythm_;
  Song song_;
  Throat throat_;
  float block_s_;
  double until_note_s_;
  bool hushed_ = false;
  bool alarmed_ = false;
};

}  // namespace footfall::soundscape::sounds
