#pragma once

#include <functional>

#include "config/document.h"
#include "footsteps/recipe.h"

namespace footfall::config {

/// Loads the files of a `recorded` layer, and gives them an owner.
using TakesReader = std::function<const footsteps::Takes*(const Table& layer)>;

/// One `[layer.NAME]` of a surface or a shoe.
[[nodiscard]] footsteps::LayerRecipe read_layer(const Table& table, const TakesReader& read_takes);

}  // namespace footfall::config
