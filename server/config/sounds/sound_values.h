#pragma once

#include "config/document.h"
#include "soundscape/sounds/contour.h"
#include "soundscape/sounds/rhythm.h"

/// What the readers of a sound's models share.
namespace footfall::config::sounds {

namespace made = soundscape::sounds;

inline constexpr Limits kVoiceDb{-120.0, 24.0};
inline constexpr Limits kPartialDb{-80.0, 24.0};
inline constexpr Limits kBodySize{0.25, 4.0};

/// One number, or a list of evenly spaced points. With an empty `fallback`, the key is required.
[[nodiscard]] made::Contour read_contour(const Table& table, std::string_view key, Limits limits,
                                         const made::Contour& fallback = {});

/// `start_s`, `pause_s`, `bout` and `rest_s`.
[[nodiscard]] made::Rhythm::Recipe read_rhythm(const Table& voice);

}  // namespace footfall::config::sounds
