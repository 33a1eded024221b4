#pragma once

#include <span>

#include "dsp/glide.h"

namespace footfall::dsp {

/// Overwrites a whole block. Frame `n` is the ring at `first + n - delay`, between its samples by a
/// Catmull-Rom spline: straight lines would dull the top octave as the fraction moves. The ring's
/// size is a power of two.
void read_spline(std::span<const float> ring, std::size_t first, Ramp delay_frames,
                 std::span<float> out) noexcept;

}  // namespace footfall::dsp
