#pragma once

#include <variant>

#include "footsteps/friction_voice.h"
#include "footsteps/granular_voices.h"
#include "footsteps/imprint.h"
#include "footsteps/parametric_voice.h"
#include "footsteps/recorded_voice.h"
#include "footsteps/struck_voices.h"
#include "footsteps/water_voices.h"

namespace footfall::footsteps {

/// One layer of one step. It sleeps, at no cost, until its drive gives it something to play.
class Layer {
 public:
  /// Forgets the step before.
  void begin(dsp::Timing timing, dsp::Seed seed) noexcept;

  /// The same seed makes the same draws, so a recipe can change under a step that is sounding.
  void set(const LayerRecipe& recipe, const Setting& setting) noexcept;

  /// Adds to a block; returns false if it was silent. Audio thread.
  bool render(const Push& push, std::span<float> out) noexcept;

  [[nodiscard]] bool finished() const noexcept { return !awake_ && !heel_.due() && !toe_.due(); }

 private:
  /// A kick that waits for the layer's delay.
  struct Waiting {
    float size = 0.0F;
    float left_s = 0.0F;

    [[nodiscard]] bool due() const noexcept { return size > 0.0F; }
    float pass(float kick, float delay_s, float block_s) noexcept;
  };

  [[nodiscard]] Excitation weigh(const Push& push) noexcept;
  void tune() noexcept;

  std::variant<std::monostate, ImpactVoice, SoftImpactVoice, ParticlesVoice, CrumplingVoice,
               FrictionVoice, ParametricVoice, RecordedVoice, BubblesVoice, SplashVoice>
      voice_;
  LayerRecipe recipe_;
  Setting setting_;
  dsp::Timing timing_;
  dsp::Seed seed_;
  Waiting heel_;
  Waiting toe_;
  float delay_s_ = 0.0F;
  dsp::Ramp gain_;
  bool plays_ = false;
  bool on_toe_ = false;
  bool tuned_ = false;
  bool awake_ = false;
};

}  // namespace footfall::footsteps
