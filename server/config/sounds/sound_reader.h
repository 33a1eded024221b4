#pragma once

#include "config/document.h"
#include "soundscape/sounds/sound.h"

namespace footfall::config {

/// Reads the `[voice.NAME]` tables of a sound file, and what they share. The caller reads `version`
/// and `description`, and finishes the document.
[[nodiscard]] soundscape::SoundRecipe read_sound(const Table& root);

}  // namespace footfall::config
