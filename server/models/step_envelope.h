#pragma once

#include "dsp/fixed_vector.h"
#include "dsp/random.h"

namespace footfall::models {

/// One of Cook's (2002) triplets. Between two of them the level is a straight line in dB.
struct Breakpoint {
  float time_s = 0.0F;
  float level_db = 0.0F;  ///< Of the power, averaged over many steps.
  float deviation_db = 0.0F;
};

inline constexpr int kMaxBreakpoints = 16;
using Breakpoints = dsp::FixedVector<Breakpoint, kMaxBreakpoints>;

/// A mean envelope plus a random deviation, read at any speed (De Sena et al., 2009, 5.2).
class StepEnvelope {
 public:
  /// Draws one step's levels. The times must rise.
  void draw(const Breakpoints& prototype, dsp::Random& random) noexcept;

  /// Starts from the beginning. At any `speed` the energy is the same (De Sena et al., 2009, 5.4).
  void start(float gain, float speed) noexcept;

  /// Moves on, and returns the amplitude: 0 before the first breakpoint and after the last.
  [[nodiscard]] float advance(float elapsed_s) noexcept;

  [[nodiscard]] bool finished() const noexcept { return gain_ == 0.0F; }

 private:
  Breakpoints drawn_;
  float time_s_ = 0.0F;
  float speed_ = 1.0F;
  float gain_ = 0.0F;
};

}  // namespace footfall::models
