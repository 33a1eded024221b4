#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/filter.h"
#include "dsp/noise.h"
#include "models/resonator.h"

namespace footfall::models {

/// The many small contacts of a soft sole, as one burst of filtered noise under an ADSR envelope.
/// The burst is a force on a resonator, if there is one (De Sena et al., 2009, 3.2.1).
class SoftImpact {
 public:
  struct Parameters {
    float attack_s = 0.002F;
    float decay_s = 0.02F;  ///< Like the release, a time to fall to 1/e.
    float sustain = 0.0F;   ///< A share of the peak.
    float hold_s = 0.0F;    ///< From the peak to the release.
    float release_s = 0.02F;
  };

  SoftImpact(dsp::Timing timing, dsp::Seed seed) noexcept;

  void set(const Parameters& parameters, const dsp::Sections& colour, const Modes& modes) noexcept;

  /// Starts a burst whose RMS, before the filter, peaks at `level` above what still sounds.
  void strike(float level) noexcept;

  /// Overwrites a block. Audio thread.
  void render(std::span<float> out) noexcept;

  [[nodiscard]] bool silent() const noexcept;

 private:
  [[nodiscard]] dsp::Ramp advance_envelope() noexcept;

  dsp::WhiteNoise noise_;
  float sample_rate_hz_;
  float slice_s_;
  Parameters parameters_;
  float decay_keep_ = 0.0F;
  float release_keep_ = 0.0F;
  float peak_ = 0.0F;
  float level_ = 0.0F;
  float age_s_ = 0.0F;
  bool resonant_ = false;
  dsp::Filter colour_;
  Resonator resonator_;
};

}  // namespace footfall::models
