#pragma once

#include "config/asset.h"
#include "footsteps/recipe.h"

namespace footfall::config {

/// The paths in it start from `folder`.
[[nodiscard]] footsteps::Surface read_surface(const Table& root,
                                              const std::filesystem::path& folder = {});
[[nodiscard]] footsteps::Surface read_surface(const Asset& asset);
[[nodiscard]] footsteps::Shoe read_shoe(const Table& root);

}  // namespace footfall::config
