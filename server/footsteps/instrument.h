#pragma once

#include <variant>

#include "dsp/prefetch.h"
#include "footsteps/friction_voice.h"
#include "footsteps/granular_voices.h"
#include "footsteps/parametric_voice.h"
#include "footsteps/recorded_voice.h"
#include "footsteps/struck_voices.h"
#include "footsteps/water_voices.h"

namespace footfall::footsteps {

/// A layer's recipe, and the voice that plays it. For the audio thread.
class Instrument {
 public:
  /// Overwrites a block, and returns whether the voice has more to say. It is a plain function,
  /// since a variant keeps its index at its far end, where it would cost a trip to memory.
  using Play = bool (*)(Instrument&, const Excitation&, std::span<float>) noexcept;

  /// Forgets the step before.
  void begin(dsp::Timing timing, dsp::Seed seed) noexcept;
  void set(const LayerRecipe& recipe, const Setting& setting) noexcept;
  /// Makes or retunes the voice. The same seed makes the same draws, so a recipe can change under
  /// a step that is sounding.
  [[nodiscard]] Play tune(bool on_toe) noexcept;
  /// The next tuning starts the voice afresh.
  void drop_voice() noexcept { voice_.emplace<std::monostate>(); }

  [[nodiscard]] dsp::Seed seed() const noexcept { return seed_; }
  [[nodiscard]] bool differs_on_toe() const noexcept { return recipe_.toe_pitch_oct != 0.0F; }

  /// Asks the cache for the voice. A crowd does not fit there, and a voice would else spend longer
  /// waiting for memory than playing.
  void prefetch() const noexcept { dsp::prefetch(&voice_, sizeof(ParticlesVoice)); }

 private:
  template <typename Voice>
  static bool play(Instrument& instrument, const Excitation& excitation,
                   std::span<float> out) noexcept;

  std::variant<std::monostate, ImpactVoice, SoftImpactVoice, ParticlesVoice, CrumplingVoice,
               FrictionVoice, ParametricVoice, RecordedVoice, BubblesVoice, SplashVoice>
      voice_;
  LayerRecipe recipe_;
  Setting setting_;
  dsp::Timing timing_;
  dsp::Seed seed_;
};

}  // namespace footfall::footsteps
