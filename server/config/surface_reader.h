#pragma once

#include "config/document.h"
#include "footsteps/recipe.h"

namespace footfall::config {

[[nodiscard]] footsteps::Surface read_surface(const Table& root);
[[nodiscard]] footsteps::Shoe read_shoe(const Table& root);

}  // namespace footfall::config
