#pragma once

#include "dsp/noise.h"
#include "models/bubbles.h"
#include "models/particles.h"
#include "soundscape/sounds/contour.h"
#include "soundscape/sounds/model.h"

namespace footfall::soundscape::sounds {

/// Turbulence: the roar of wind and of surf.
class Noise final : public Model {
 public:
  struct Recipe {
    float slope = 0.0F;  ///< Its power falls as 1/f^slope.
  };

  Noise(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
      : noise_(timing.sample_rate_hz, seed, recipe.slope) {}

  bool render(float swell_place, std::span<float> out) noexcept override;

 private:
  dsp::FractalNoise noise_;
};

/// Many small impacts: raindrops, leaves, crystals of snow.
class Grains final : public Model {
 public:
  struct Recipe {
    models::Particles::Parameters particles;
    Contour density{{1.0F}};  ///< The share of the full rate, along the swell.
  };

  Grains(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  bool render(float swell_place, std::span<float> out) noexcept override;

 private:
  models::Particles particles_;
  Contour density_;
};

/// Running water, as bubbles that are born at random times (van den Doel, 2005).
class Bubbling final : public Model {
 public:
  struct Recipe {
    float bubbles_per_s = 100.0F;
    dsp::Range radius_m{0.001F, 0.005F};
    dsp::Range rise{0.1F};
    Contour density{{1.0F}};  ///< The share of the full rate, along the swell.
  };

  Bubbling(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  bool render(float swell_place, std::span<float> out) noexcept override;

 private:
  Recipe recipe_;
  models::Bubbles bubbles_;
  dsp::Random random_;
  float bubbles_per_block_;
  float until_next_;  ///< In mean waits.
};

}  // namespace footfall::soundscape::sounds
