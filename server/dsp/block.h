#pragma once

#include <array>
#include <cstddef>
#include <span>

namespace footfall::dsp {

/// Units render a block at a time, and a block is 16, 32 or 64 frames: whole vectors on every
/// processor, and short enough that controls need change only once a block.
inline constexpr int kMinBlockFrames = 16;
inline constexpr int kMaxBlockFrames = 64;

struct Timing {
  float sample_rate_hz = 48000.0F;
  int block_frames = kMaxBlockFrames;

  [[nodiscard]] float block_s() const noexcept { return block_frames / sample_rate_hz; }
};

/// One channel of one block. An array of blocks is a planar buffer with no gaps.
struct alignas(64) Block {
  std::array<float, kMaxBlockFrames> samples{};

  [[nodiscard]] std::span<float> first(std::size_t frames) noexcept {
    return {samples.data(), frames};
  }
  [[nodiscard]] std::span<const float> first(std::size_t frames) const noexcept {
    return {samples.data(), frames};
  }
  void clear() noexcept {
    // As a loop, it would become a string instruction that is slow to start.
#pragma GCC unroll 64
    for (int frame = 0; frame < kMaxBlockFrames; ++frame) samples[frame] = 0.0F;
  }
};

}  // namespace footfall::dsp
