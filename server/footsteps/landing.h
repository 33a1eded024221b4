#pragma once

#include "footsteps/recipe.h"

namespace footfall::footsteps {

/// The walker's mass that recipes are balanced for.
inline constexpr float kOrdinaryMassKg = 75.0F;

/// A sole against one surface: the two springs in series, and the mass behind them.
class Landing {
 public:
  Landing() = default;
  Landing(const Sole& sole, float surface_stiffness, float walker_mass_kg) noexcept;

  /// `strength` is 1 for an ordinary step.
  [[nodiscard]] models::Impact::Blow blow(float strength) const noexcept;

  /// By how many octaves the contact is shorter than a leather heel's on the same surface. On soft
  /// ground the surface sets the time, and every shoe comes near 0.
  [[nodiscard]] float hardness_oct() const noexcept { return hardness_oct_; }

 private:
  models::Impact::Blow ordinary_;
  float hardness_oct_ = 0.0F;
};

/// From 0 for a ground as soft as sand, to 1 for one as hard as wood.
[[nodiscard]] float firmness(float surface_stiffness) noexcept;

}  // namespace footfall::footsteps
