#pragma once

#include "dsp/noise.h"
#include "footsteps/landing.h"
#include "protocol/foot.h"

namespace footfall::footsteps {

class Basins;

/// What one step gives to all of its layers.
struct Setting {
  Landing heel;
  Landing toe;
  float strength = 1.0F;   ///< Of its first touch; 1 is ordinary.
  float pitch_oct = 0.0F;  ///< Of this foot of this walker.
  float gain_db = 0.0F;
  Foot foot = Foot::kLeft;
  Basins* basins = nullptr;
};

/// What one layer gives to its model, with the draws that make this step unlike the last.
struct Voicing {
  const Setting& setting;
  dsp::Random& random;
  dsp::Sections filters;
  float pitch;       ///< A factor on the frequencies of things: modes and fragments.
  float brightness;  ///< A factor on those that follow the blow as well.

  /// The body's modes, as they answer at a spot drawn for this step.
  [[nodiscard]] models::Modes modes_of(const Body& body) const noexcept {
    constexpr float kDetuning = 0.015F;
    models::Modes modes = body.modes;
    for (models::Mode& mode : modes) {
      mode.hz *= pitch * (1.0F + random.uniform(-kDetuning, kDetuning));
      // A mode's shape has either sign at the point that is heard.
      const float weight = dsp::gain_from_db(random.uniform(-1.0F, 1.0F) * body.unevenness_db);
      mode.pickup *= mode.mass_kg * (random.chance(0.5F) ? weight : -weight);
    }
    return modes;
  }
};

/// The pickup at which a mode of 1 kg, under white noise of level 1, sounds at a level of 1.
[[nodiscard]] inline float noise_to_mode(const models::Mode& mode) noexcept {
  return std::sqrt(4.0F * dsp::kNoiseReferenceHz / mode.decay_s);
}

}  // namespace footfall::footsteps
