#include "dsp/kernels/matrix.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/matrix.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

template <std::size_t kFrames>
HWY_INLINE void add_frames_to_each(const float* in, float* gains, const float* changes,
                                   std::span<Block> outputs) {
  constexpr std::size_t kVectors = kFrames / kLaneCount;
  const BlockLanes d;
  // (gain + t change) x, with t x worked out once for all outputs.
  Lanes steady[kVectors];
  Lanes rising[kVectors];
  RampLanes progress({0.0F, 1.0F}, kFrames);
#pragma GCC unroll 8
  for (std::size_t vector = 0; vector < kVectors; ++vector) {
    steady[vector] = hn::LoadU(d, in + vector * kLaneCount);
    rising[vector] = hn::Mul(steady[vector], progress.next());
  }
  for (Block& output : outputs) {
    const Lanes gain = all(*gains);
    const Lanes change = all(*changes);
    *gains++ += *changes++;
#pragma GCC unroll 8
    for (std::size_t vector = 0; vector < kVectors; ++vector) {
      float* const out = &output.samples[vector * kLaneCount];
      const Lanes sum = hn::MulAdd(steady[vector], gain, hn::Load(d, out));
      hn::Store(hn::MulAdd(rising[vector], change, sum), d, out);
    }
  }
}

void add_to_each_lanes(std::span<const float> in, float* gains, const float* changes,
                       std::span<Block> outputs) {
  static_assert(kMaxBlockFrames == 4 * kMinBlockFrames);
  if (in.size() == kMaxBlockFrames) {
    add_frames_to_each<kMaxBlockFrames>(in.data(), gains, changes, outputs);
  } else if (in.size() == kMinBlockFrames) {
    add_frames_to_each<kMinBlockFrames>(in.data(), gains, changes, outputs);
  } else {
    add_frames_to_each<2 * kMinBlockFrames>(in.data(), gains, changes, outputs);
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(add_to_each_lanes);

void add_to_each(std::span<const float> in, std::span<float> gains, std::span<const float> changes,
                 std::span<Block> outputs) noexcept {
  HWY_DYNAMIC_DISPATCH(add_to_each_lanes)(in, gains.data(), changes.data(), outputs);
}

}  // namespace footfall::dsp
#endif
