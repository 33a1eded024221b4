#pragma once

#include <variant>

#include "config/library.h"
#include "soundscape/scene.h"
#include "soundscape/sounds/sound.h"
#include "spatial/room_response.h"

namespace footfall::config {

// All of these throw InputError.

/// A list of two or more positions.
[[nodiscard]] soundscape::Path read_path(const Table& table, std::string_view key, float default_z);

/// The names in it are checked against `library`.
[[nodiscard]] soundscape::Scene read_scene(const Asset& asset, const Library& library);
[[nodiscard]] soundscape::Scene read_scene(const Table& root, const std::filesystem::path& folder,
                                           const Library& library);

[[nodiscard]] spatial::Room read_room(const Table& root);

/// A sound or a room is either described, or a user's sound file.
[[nodiscard]] std::variant<soundscape::SoundRecipe, std::filesystem::path> read_sound(
    const Asset& asset);
[[nodiscard]] std::variant<spatial::Room, std::filesystem::path> read_room(const Asset& asset);

}  // namespace footfall::config
