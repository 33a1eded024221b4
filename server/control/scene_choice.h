#pragma once

#include "config/library.h"

namespace footfall::control {

/// The scene that lists the surface earliest. Throws InputError if none lists it.
[[nodiscard]] std::string coherent_scene(const config::Library& library,
                                         const std::string& surface);

/// Of the scenes that do not list it, the one with the fewest surfaces in common with those that
/// do.
[[nodiscard]] std::string incoherent_scene(const config::Library& library,
                                           const std::string& surface);

}  // namespace footfall::control
