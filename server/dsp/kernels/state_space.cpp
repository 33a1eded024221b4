#include "dsp/kernels/state_space.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/state_space.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

HWY_INLINE void copy_chunk(const float* from, float* to) {
  const ChunkLanes d;
  for (std::size_t lane = 0; lane < kChunkFrames; lane += hn::Lanes(d)) {
    hn::StoreU(hn::LoadU(d, from + lane), d, to + lane);
  }
}

/// Adds rows, each times its weight. Two sums in turn halve the wait for each.
template <int kRows>
HWY_INLINE void add_rows(const StateSpace::Row* rows, const float* weights, std::size_t lane,
                         Lanes& even, Lanes& odd) {
#pragma GCC unroll 4
  for (int row = 0; row < kRows; row += 2) {
    even = hn::MulAdd(all(weights[row]), hn::Load(BlockLanes(), &rows[row][lane]), even);
    odd = hn::MulAdd(all(weights[row + 1]), hn::Load(BlockLanes(), &rows[row + 1][lane]), odd);
  }
}

template <int kOrder>
HWY_INLINE void run_of_order(StateSpace& system, std::span<float> signal) {
  constexpr std::size_t kVectors = StateSpace::Row().size() / kLaneCount;
  const BlockLanes d;
  alignas(64) StateSpace::Row row;
  const float* state = system.state.data();
  for (std::size_t frame = 0; frame < signal.size(); frame += kChunkFrames) {
    Lanes sums[kVectors];
#pragma GCC unroll 4
    for (std::size_t vector = 0; vector < kVectors; ++vector) {
      Lanes even = hn::Zero(d);
      Lanes odd = hn::Zero(d);
      add_rows<kChunkFrames>(system.by_input.data(), &signal[frame], vector * kLaneCount, even,
                             odd);
      add_rows<kOrder>(system.by_state.data(), state, vector * kLaneCount, even, odd);
      sums[vector] = hn::Add(even, odd);
    }
#pragma GCC unroll 4
    for (std::size_t vector = 0; vector < kVectors; ++vector) {
      hn::Store(sums[vector], d, &row[vector * kLaneCount]);
    }
    copy_chunk(&row[kChunkFrames], &signal[frame]);
    state = row.data();
  }
  copy_chunk(state, system.state.data());
}

void run_state_space_lanes(StateSpace& system, std::span<float> signal) {
  if (system.order <= 2) return run_of_order<2>(system, signal);
  if (system.order == 4) return run_of_order<4>(system, signal);
  if (system.order == 6) return run_of_order<6>(system, signal);
  run_of_order<kChunkFrames>(system, signal);
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(run_state_space_lanes);

void run_state_space(StateSpace& system, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(run_state_space_lanes)(system, signal);
}

}  // namespace footfall::dsp
#endif
