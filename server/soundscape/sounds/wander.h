#pragma once

#include "dsp/random.h"

namespace footfall::soundscape::sounds {

/// A control that drifts smoothly between -1 and 1. It turns at uneven times, so it has no beat.
class Wander {
 public:
  /// It turns about once in `turn_s`.
  Wander(float turn_s, dsp::Seed seed) noexcept : random_(seed), turn_s_(turn_s) {
    to_ = random_.uniform(-1.0F, 1.0F);
    turn();
  }

  float advance(float elapsed_s) noexcept {
    elapsed_s_ += elapsed_s;
    while (elapsed_s_ >= leg_s_) turn();
    return from_ + (to_ - from_) * dsp::smoothstep(static_cast<float>(elapsed_s_) / leg_s_);
  }

 private:
  void turn() noexcept {
    elapsed_s_ -= leg_s_;
    leg_s_ = turn_s_ * random_.uniform(0.4F, 1.6F);
    from_ = to_;
    to_ = random_.uniform(-1.0F, 1.0F);
  }

  dsp::Random random_;
  float turn_s_;
  double elapsed_s_ = 0.0;
  float leg_s_ = 0.0F;
  float from_ = 0.0F;
  float to_ = 0.0F;
};

}  // namespace footfall::soundscape::sounds
