#pragma once

#include <memory>
#include <variant>

#include "dsp/filter.h"
#include "dsp/glide.h"
#include "soundscape/sounds/call.h"
#include "soundscape/sounds/strikes.h"
#include "soundscape/sounds/swell.h"
#include "soundscape/sounds/textures.h"
#include "soundscape/sounds/wings.h"

namespace footfall::soundscape::sounds {

using ModelRecipe = std::variant<Noise::Recipe, Grains::Recipe, Bubbling::Recipe, Strikes::Recipe,
                                 Call::Recipe, Wings::Recipe>;

/// One strand of a sound: a model, its colour, and how its level follows the swell.
class Voice {
 public:
  struct Recipe {
    ModelRecipe model;
    int count = 1;             ///< Individuals, each with a seed of its own.
    dsp::Range gain_db{0.0F};  ///< Drawn once for each.
    dsp::Sections filters;
    Contour swell_db{{0.0F}};
    Contour swell_octaves{{0.0F}};  ///< Moves all the filters.
    float flutter_db = 0.0F;        ///< A drift in level that is its own.
    float flutter_s = 0.2F;
  };

  /// It keeps a reference to `recipe`.
  Voice(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed);

  /// Overwrites a whole block, or returns false. The block is then to be scaled by `gain()`.
  /// Audio thread.
  bool render(Swell::Moment swell, std::span<float> out) noexcept;
  [[nodiscard]] dsp::Ramp gain() const noexcept { return gain_; }

  [[nodiscard]] Model& model() noexcept { return *model_; }

 private:
  void tune_filter(float octaves) noexcept;

  dsp::Filter filter_;
  const Recipe& recipe_;
  std::unique_ptr<Model> model_;
  float sample_rate_hz_;
  float block_s_;
  float level_keep_;
  Wander flutter_;
  float gain_db_;
  dsp::Ramp gain_;
  float octaves_ = 0.0F;
  bool ringing_ = false;
};

}  // namespace footfall::soundscape::sounds
