#pragma once

#include <benchmark/benchmark.h>

#include "dsp/block.h"
#include "dsp/denormals.h"

namespace footfall::bench {

inline constexpr dsp::Timing kTiming{48000.0F, 64};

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
