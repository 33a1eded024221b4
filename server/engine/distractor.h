#pragma once

#include "engine/placed_walker.h"

namespace footfall::engine {

/// The phantom walker of Serafin et al. (7.5.3): on the listener's surface, but quieter, of a
/// slightly different timbre, and moderately faster. For the audio thread.
class Distractor {
 public:
  explicit Distractor(const Setup& setup);

  void set_mode(protocol::DistractorMode mode) noexcept;
  [[nodiscard]] PlacedWalker& phantom() noexcept { return phantom_; }

  void render(Walker& listener, const Ground& ground, dsp::Ramp gain, const Stage& stage) noexcept;

 private:
  void pace(float listener_cadence) noexcept;

  PlacedWalker phantom_;
  dsp::Timing timing_;
  dsp::Random random_;
  bool walking_ = false;
  protocol::FootstepsMode placing_ = protocol::FootstepsMode::kStatic;
  float frames_to_step_ = 0.0F;
};

}  // namespace footfall::engine
