#pragma once

#include <array>

namespace footfall::dsp {

/// As many frames, states or channels as fill a vector of middling width.
inline constexpr int kChunkFrames = 8;

using Chunk = std::array<float, kChunkFrames>;

}  // namespace footfall::dsp
