#pragma once

#include <filesystem>

#include "config/document.h"
#include "footsteps/recipe.h"

namespace footfall::config {

[[nodiscard]] footsteps::ParametricRecipe read_parametric(const Table& table);

/// The sound files of a `recorded` layer, whose paths start from `folder`.
[[nodiscard]] std::shared_ptr<const footsteps::Takes> read_takes(
    const Table& table, const std::filesystem::path& folder);

}  // namespace footfall::config
