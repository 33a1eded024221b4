#pragma once

#include <span>

namespace footfall::dsp {

/// Adds one input, through two short filters, to a block of each of two outputs. `input` ends with
/// the block, and holds as many frames before it as a filter has taps. Taps come in fours.
void add_fir_pair(std::span<const float> input, std::span<const float> left_taps,
                  std::span<const float> right_taps, std::span<float> left,
                  std::span<float> right) noexcept;

}  // namespace footfall::dsp
