#pragma once

#include <span>

#include "dsp/glide.h"

namespace footfall::dsp {

/// Overwrites a whole block with Σ amplitudes[k] rolloff^k sin(2π (k + 1) turns), for a phase in
/// `turns` at each frame. `out` may be `turns`. The caller leaves out harmonics that would alias.
void sum_harmonics(std::span<const float> turns, std::span<const float> amplitudes, Ramp rolloff,
                   std::span<float> out) noexcept;

}  // namespace footfall::dsp
