#include "dsp/kernels/state_space.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/state_space.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void run_state_space_lanes(StateSpace& system, std::span<float> signal) {
  const ChunkLanes d;
  for (std::size_t frame = 0; frame < signal.size(); frame += kChunkFrames) {
    float* const input = &signal[frame];
    const float* const state = system.state.data();
    alignas(32) Chunk output;
    alignas(32) Chunk next_state;
    for (std::size_t lane = 0; lane < kChunkFrames; lane += hn::Lanes(d)) {
      hn::Store(hn::Add(weigh_rows(system.input_to_state, input, lane),
                        weigh_rows(system.state_to_state, state, lane)),
                d, &next_state[lane]);
      hn::Store(hn::Add(weigh_rows(system.input_to_output, input, lane),
                        weigh_rows(system.state_to_output, state, lane)),
                d, &output[lane]);
    }
    for (std::size_t lane = 0; lane < kChunkFrames; lane += hn::Lanes(d)) {
      hn::Store(hn::Load(d, &next_state[lane]), d, &system.state[lane]);
      hn::StoreU(hn::Load(d, &output[lane]), d, input + lane);
    }
  }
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
