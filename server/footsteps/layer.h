#pragma once

#include "footsteps/imprint.h"
#include "footsteps/instrument.h"

namespace footfall::footsteps {

/// One layer of one step. It sleeps, at no cost, until its drive gives it something to play.
///
/// It holds only the little that each block needs, so that a step's layers lie close together. The
/// bulk is in its instrument, which each call must be given. For the audio thread.
class Layer {
 public:
  /// Forgets the step before.
  void begin(dsp::Timing timing, dsp::Seed seed, Instrument& instrument) noexcept;
  void set(const LayerRecipe& recipe, const Setting& setting, Instrument& instrument) noexcept;
  /// Adds to a block; returns false if it was silent.
  bool render(const Push& push, Instrument& instrument, std::span<float> out) noexcept;

  [[nodiscard]] bool awake() const noexcept { return awake_; }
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

  Instrument::Play play_ = nullptr;  ///< Null until the instrument is tuned.
  Drive drive_;
  float block_s_ = 0.0F;
  Waiting heel_;
  Waiting toe_;
  float delay_s_ = 0.0F;
  dsp::Ramp gain_;
  bool plays_ = false;
  bool on_toe_ = false;
  bool awake_ = false;
};

}  // namespace footfall::footsteps
