#pragma once

#include "dsp/block.h"
#include "dsp/random.h"
#include "gait/tread.h"

namespace footfall::footsteps {

/// What the foot did in one block, as layers feel it. An ordinary step has a heel and a toe near 1,
/// a force that peaks near 1, and loads and lifts that each add up to about 1.
struct Push {
  float heel = 0.0F;
  float toe = 0.0F;
  bool toe_first = false;
  float crack = 0.0F;
  float load = 0.0F;
  float lift = 0.0F;
  float force = 0.0F;
  float slide_m_per_s = 0.0F;
  /// Wanders at random, with a deviation of 1. All the layers of a step surge together.
  float surge = 0.0F;
};

/// The ground's memory of one contact. Gravel and snow give way only under more than they have
/// already borne (the Kaiser effect), which is why standing, and swaying, make no sound.
class Imprint {
 public:
  Imprint(dsp::Timing timing, dsp::Seed seed) noexcept;

  /// Takes the force and the slide; the touches are the caller's. `weight` is 1 for 75 kg.
  [[nodiscard]] Push press(const gait::Tread& tread, float weight) noexcept;

 private:
  [[nodiscard]] float advance_surge() noexcept;

  float block_s_;
  dsp::Random random_;
  std::array<float, 2> surges_{};  ///< The two that it is between.
  float surge_progress_ = 1.0F;
  float surge_s_ = 1.0F;
  float borne_ = 0.0F;
  float lightest_ = 0.0F;  ///< Since the force last rose.
};

}  // namespace footfall::footsteps
