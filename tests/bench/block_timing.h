#pragma once

#include <benchmark/benchmark.h>

#include <chrono>

#include "dsp/block.h"
#include "dsp/denormals.h"

namespace footfall::bench {

inline constexpr dsp::Timing kTiming{48000.0F, 64};
inline constexpr int kBlocksPerS = 750;

using Clock = std::chrono::steady_clock;

inline double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Times `render(block)`. Every benchmark's time is thus that of 64 frames.
template <typename Render>
void time_blocks(benchmark::State& state, Render render) {
  const dsp::FlushDenormals flush_denormals;
  dsp::Block block;
  for ([[maybe_unused]] const auto iteration : state) {
    render(std::span<float>(block.samples));
    benchmark::DoNotOptimize(block);
  }
}

}  // namespace footfall::bench
