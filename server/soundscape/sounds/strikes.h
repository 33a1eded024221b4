#pragma once

#include "dsp/block.h"
#include "dsp/fixed_vector.h"
#include "dsp/kernels/modal_bank.h"
#include "soundscape/sounds/model.h"
#include "soundscape/sounds/rhythm.h"

namespace footfall::soundscape::sounds {

/// An object that is struck again and again, and rings in its modes: a bell, a trunk, a pylon.
class Strikes final : public Model {
 public:
  struct Partial {
    float hz;
    float decay_s;  ///< Its amplitude falls to 1/e in this time.
    float gain;
  };

  struct Recipe {
    dsp::FixedVector<Partial, dsp::kMaxModes> partials;
    Rhythm::Recipe rhythm;
    dsp::Range size{1.0F};  ///< Drawn once. A larger object rings lower.
    dsp::Range strength_db{0.0F};
    float step_db = 0.0F;     ///< From each strike of a bout to the next.
    float unevenness = 0.0F;  ///< How much the place of a strike changes each partial, 0 to 1.
    bool living = false;      ///< It can be hushed.
  };

  Strikes(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept;

  bool render(float swell_place, std::span<float> out) noexcept override;
  void hush(bool hushed) noexcept override { hushed_ = hushed && recipe_.living; }

 private:
  void strike() noexcept;

  dsp::ModalBank bank_;
  Recipe recipe_;
  dsp::Random random_;
  Rhythm rhythm_;
  float block_s_;
  double until_strike_s_;
  double until_silence_s_ = 0.0;
  float ring_s_ = 0.0F;
  bool hushed_ = false;
};

}  // namespace footfall::soundscape::sounds
