#pragma once

#include <memory>
#include <string>

#include "protocol/cue.h"

namespace footfall::cli {

/// The steps that a microphone would hear in a sound file; null for a file of any other kind.
/// Throws InputError.
[[nodiscard]] std::unique_ptr<protocol::CueSource> open_recorded_walk(const std::string& file);

}  // namespace footfall::cli
