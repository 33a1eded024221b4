#pragma once

#include "dsp/filter.h"

namespace footfall::soundscape::sounds {

/// `dsp::WhiteNoise` spreads a power of 1 over this band, at every sample rate.
inline constexpr float kUnitNoiseBandHz = 24000.0F;

/// The share of its power that noise falling as 1/f^slope keeps behind `filters`.
[[nodiscard]] float noise_power_through(const dsp::Sections& filters, float slope) noexcept;

}  // namespace footfall::soundscape::sounds
