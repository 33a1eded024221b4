#pragma once

#include "config/document.h"
#include "footsteps/recipe.h"

namespace footfall::config {

/// One `[layer.NAME]` of a surface or a shoe.
[[nodiscard]] footsteps::LayerRecipe read_layer(const Table& table);

}  // namespace footfall::config
