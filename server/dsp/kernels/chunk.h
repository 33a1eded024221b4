#pragma once

#include <array>

namespace footfall::dsp {

/// Recursive kernels advance this many frames at once. The matrices that take them there are
/// worked out beforehand, so feedback delays them once a chunk rather than once a frame.
inline constexpr int kChunkFrames = 8;
using Chunk = std::array<float, kChunkFrames>;
using ChunkMatrix = std::array<Chunk, kChunkFrames>;

}  // namespace footfall::dsp
