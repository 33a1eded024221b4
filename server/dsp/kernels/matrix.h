#pragma once

#include <span>

#include "dsp/block.h"

namespace footfall::dsp {

/// Adds a whole block to each output, at a gain of its own. `gains` are those just before the
/// block, and each moves on by its share of `changes` in the course of it.
void add_to_each(std::span<const float> in, std::span<float> gains, std::span<const float> changes,
                 std::span<Block> outputs) noexcept;

}  // namespace footfall::dsp
