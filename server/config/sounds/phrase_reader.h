#pragma once

#include "config/document.h"
#include "soundscape/sounds/song.h"

namespace footfall::config::sounds {

/// Parses a phrase such as "tick*3-5 up|down*2 end", whose names are among `syllables`. A fault
/// is blamed on `key` of `voice`.
[[nodiscard]] soundscape::sounds::Phrase parse_phrase(std::string_view text,
                                                      std::span<const std::string> syllables,
                                                      const Table& voice, std::string_view key);

}  // namespace footfall::config::sounds
