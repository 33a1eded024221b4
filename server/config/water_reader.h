#pragma once

#include "config/document.h"
#include "footsteps/recipe.h"

// The keys of docs/water-and-ice.md.

namespace footfall::config {

[[nodiscard]] footsteps::BubblesRecipe read_bubbles(const Table& layer,
                                                    const footsteps::Settling& settling);
[[nodiscard]] footsteps::SplashRecipe read_splash(const Table& layer);

/// None for a dry surface.
[[nodiscard]] std::optional<float> read_depth_m(const Table& surface);
/// The recipe, as the layer's `by_depth` says that it sounds at the surface's depth.
[[nodiscard]] footsteps::LayerRecipe read_at_depth(const Table& layer,
                                                   const footsteps::LayerRecipe& recipe,
                                                   std::optional<float> depth_m);

/// None for a surface that cannot crack.
[[nodiscard]] std::optional<footsteps::Ice> read_ice(const Table& surface);

}  // namespace footfall::config
