#pragma once

#include <span>

#include "dsp/kernels/chunk.h"

namespace footfall::dsp {

/// A linear filter of up to eighth order, which advances a chunk of frames at once. Feedback thus
/// delays it once a chunk rather than once a frame.
struct StateSpace {
  /// The state after a chunk, and then the chunk of output.
  using Row = std::array<float, 2 * kChunkFrames>;

  Chunk state{};
  int order = 0;  ///< An even number of states.
  /// What each frame of input, and each state, adds to a row.
  alignas(64) std::array<Row, kChunkFrames> by_input{};
  std::array<Row, kChunkFrames> by_state{};
};

/// Filters whole chunks in place.
void run_state_space(StateSpace& system, std::span<float> signal) noexcept;

}  // namespace footfall::dsp
