#pragma once

#include <span>

#include "dsp/block.h"

namespace footfall::dsp {

/// The matrix works on this many outputs at once.
inline constexpr int kMatrixOutputs = 4;

/// One block of one input, with a gain for each output.
struct MatrixInput {
  const Block* block;
  const float* gains;    ///< Just before the block.
  const float* changes;  ///< Over the block.
};

/// Overwrites `outputs`, which are a multiple of `kMatrixOutputs`, with the sum of the inputs.
void mix_matrix(std::span<const MatrixInput> inputs, std::span<Block> outputs, int frames) noexcept;

}  // namespace footfall::dsp
