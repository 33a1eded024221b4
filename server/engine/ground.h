#pragma once

#include <memory>

#include "engine/setup.h"
#include "footsteps/basins.h"

namespace footfall::engine {

/// The recipes in use, each in the slot that the control thread gave it, and where on the floor
/// each surface lies.
struct Ground {
  std::array<std::unique_ptr<footsteps::Surface>, kMaxRecipes> surfaces;
  std::array<std::unique_ptr<footsteps::Shoe>, kMaxRecipes> shoes;
  std::vector<Region> regions;
  std::unique_ptr<footsteps::Basins> basins;  ///< Null where water is not simulated.

  /// The slot of the surface at a point; `own` outside every region.
  [[nodiscard]] int surface_at(Vec3 point, int own) const noexcept {
    int surface = own;
    for (const Region& region : regions) {
      if (region.area.contains(point)) surface = region.surface;
    }
    return surface;
  }
};

}  // namespace footfall::engine
