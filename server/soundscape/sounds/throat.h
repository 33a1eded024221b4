#pragma once

#include "soundscape/sounds/larynx.h"
#include "soundscape/sounds/tract.h"
#include "soundscape/sounds/wander.h"

namespace footfall::soundscape::sounds {

/// Sings one note at a time by the source-filter model (Fant, 1960): a larynx and breath, through
/// a tract. A note at full level has an RMS near its gain, whatever its pitch and formants.
class Throat {
 public:
  /// It keeps a reference to `larynx`.
  Throat(const Larynx::Recipe& larynx, dsp::Timing timing, dsp::Seed seed) noexcept;

  /// `late_s` ago, the note should have begun.
  void start(const Note& note, double late_s) noexcept;
  /// Overwrites a whole block, or returns false between notes.
  bool render(std::span<float> out) noexcept;

  [[nodiscard]] double remaining_s() const noexcept {
    return std::max(note_.duration_s - elapsed_s_, 0.0);
  }

 private:
  [[nodiscard]] float voiced_power() const noexcept;
  [[nodiscard]] float effort(float place) const noexcept;

  Tract tract_;
  Larynx larynx_;
  dsp::WhiteNoise breath_;
  Wander waver_;
  Wander shimmer_;
  std::span<const float> harmonics_;
  float block_s_;

  Note note_;
  double elapsed_s_ = 0.0;
  float voiced_scale_ = 0.0F;
  float breath_scale_ = 0.0F;
  Larynx::Controls controls_;
  dsp::Ramp voiced_gain_;
  dsp::Ramp breath_gain_;
  bool sounding_ = false;
};

}  // namespace footfall::soundscape::sounds
