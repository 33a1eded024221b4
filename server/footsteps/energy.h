#pragma once

#include "dsp/glide.h"
#include "footsteps/recipe.h"

namespace footfall::footsteps {

/// A push, weighed by one layer's drive.
struct Excitation {
  float heel = 0.0F;
  float toe = 0.0F;
  float flow = 0.0F;   ///< From loading and lifting, in this block.
  float slide = 0.0F;  ///< A steady level.
  float force = 0.0F;
  float surge = 0.0F;

  [[nodiscard]] float kick() const noexcept { return heel + toe; }
  [[nodiscard]] bool any() const noexcept { return kick() + flow + slide > 0.0F; }
};

/// The energy of a layer's loose parts, a block at a time.
class Energy {
 public:
  explicit Energy(dsp::Timing timing) noexcept : block_s_(timing.block_s()) {}

  void set(const Settling& settling, dsp::Random& random) noexcept;
  dsp::Ramp advance(const Excitation& excitation) noexcept;

  /// The share of the full rate of events.
  [[nodiscard]] float activity() const noexcept;
  [[nodiscard]] bool spent() const noexcept { return level_ == 0.0F; }

 private:
  float block_s_;
  float attack_keep_ = 0.0F;
  float decay_s_ = 0.0F;
  float decay_by_force_ = 0.0F;
  float keep_ = 0.0F;
  float kept_force_ = -1.0F;  ///< The one that `keep_` is for.
  float thinning_ = 0.0F;
  float surging_db_ = 0.0F;
  float surged_ = 0.0F;
  float stored_ = 0.0F;
  float level_ = 0.0F;
};

}  // namespace footfall::footsteps
