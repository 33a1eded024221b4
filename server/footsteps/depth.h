#pragma once

#include <span>

#include "footsteps/recipe.h"

namespace footfall::footsteps {

/// What one depth of water does to a layer.
struct AtDepth {
  float depth_m = 0.0F;
  float gain_db = 0.0F;
  float pitch_oct = 0.0F;
  float slowing = 1.0F;  ///< A factor on its delay, attack and decay.
};

/// The layer as it sounds under `depth_m` of water. `curve` is in order of depth. It is read on a
/// logarithmic axis, and is level beyond its ends.
[[nodiscard]] LayerRecipe submerged(LayerRecipe layer, std::span<const AtDepth> curve,
                                    float depth_m) noexcept;

}  // namespace footfall::footsteps
