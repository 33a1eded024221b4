#pragma once

#include <span>

#include "dsp/glide.h"

namespace footfall::dsp {

// All of these take whole blocks.

/// `signal` *= `gain`
void scale(Ramp gain, std::span<float> signal) noexcept;

/// An envelope that is too quick for one straight line a block has one for each slice of it.
inline constexpr std::size_t kSliceFrames = kMinBlockFrames;
using SliceGains = std::array<Ramp, kMaxBlockFrames / kSliceFrames>;
void scale_slices(const SliceGains& gains, std::span<float> signal) noexcept;

/// `out` += `gain` * `in`
void add_scaled(std::span<const float> in, Ramp gain, std::span<float> out) noexcept;

/// The largest magnitude; infinity if any sample is not finite.
[[nodiscard]] float peak(std::span<const float> signal) noexcept;

[[nodiscard]] float sum_squares(std::span<const float> signal) noexcept;

}  // namespace footfall::dsp
