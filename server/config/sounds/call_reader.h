#pragma once

#include "config/document.h"
#include "soundscape/sounds/call.h"

namespace footfall::config::sounds {

/// Reads a voice whose model is `call`, with its `[voice.NAME.syllable.NAME]` tables.
[[nodiscard]] soundscape::sounds::Call::Recipe read_call(const Table& voice);

}  // namespace footfall::config::sounds
