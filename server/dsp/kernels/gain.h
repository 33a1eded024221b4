#pragma once

#include <span>

#include "dsp/glide.h"

namespace footfall::dsp {

// All of these take whole blocks.

/// `signal` *= `gain`
void scale(Ramp gain, std::span<float> signal) noexcept;

/// `out` += `gain` * `in`
void add_scaled(std::span<const float> in, Ramp gain, std::span<float> out) noexcept;

/// The largest magnitude; infinity if any sample is not finite.
[[nodiscard]] float peak(std::span<const float> signal) noexcept;

}  // namespace footfall::dsp
