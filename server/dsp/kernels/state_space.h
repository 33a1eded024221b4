#pragma once

#include <span>

#include "dsp/kernels/chunk.h"

namespace footfall::dsp {

/// A linear filter of up to eighth order. Row `i` of each matrix is what input frame `i`, or
/// state `i`, adds to a chunk of output or to the state after that chunk.
struct alignas(32) StateSpace {
  ChunkMatrix input_to_output{};
  ChunkMatrix input_to_state{};
  ChunkMatrix state_to_output{};
  ChunkMatrix state_to_state{};
  Chunk state{};
};

/// Filters whole chunks in place.
void run_state_space(StateSpace& system, std::span<float> signal) noexcept;

}  // namespace footfall::dsp
