#pragma once

#include "dsp/noise.h"
#include "soundscape/sounds/model.h"

namespace footfall::soundscape::sounds {

/// A bird that takes off when it is startled: a puff of noise at each downstroke, fading with
/// distance. It is silent otherwise.
class Wings final : public Model {
 public:
  struct Recipe {
    dsp::Range beats_per_s{15.0F};
    dsp::Range flight_s{1.0F};  ///< Until it is out of earshot.
  };

  Wings(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  bool render(float swell_place, std::span<float> out) noexcept override;
  void startle() noexcept override;

 private:
  Recipe recipe_;
  dsp::Random random_;
  dsp::WhiteNoise noise_;
  float block_s_;
  float flight_s_ = 0.0F;
  float elapsed_s_ = 0.0F;
  float beats_per_s_ = 0.0F;
  float stroke_ = 0.0F;  ///< From 0 to 1 in each beat.
  float strength_ = 1.0F;
  float level_ = 0.0F;
};

}  // namespace footfall::soundscape::sounds
