#pragma once

#include <string_view>

#include "analysis/specimens.h"
#include "footsteps/recipe.h"

namespace footfall::analysis {

/// The recording holds its own shoe, and on so soft a ground no other shoe adds its sounds.
inline constexpr float kLearntStiffness = 1e5F;

/// A surface of parametric layers, and a name for each.
struct LearntSurface {
  footsteps::Surface surface;
  std::vector<std::string_view> layer_names;
};

/// A layer for each of five bands, each with its own envelope and LPC filter, since a step's colour
/// changes as it goes on.
[[nodiscard]] LearntSurface learn_surface(const Walk& walk, const Specimens& specimens);

/// One walk's envelope and grains with another's colour: Serafin et al., (7.12).
[[nodiscard]] LearntSurface learn_hybrid(const Walk& timing, const Walk& colour);

}  // namespace footfall::analysis
