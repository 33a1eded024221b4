#include "dsp/kernels/fir_pair.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/fir_pair.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void add_fir_pair_lanes(std::span<const float> input, std::span<const float> left_taps,
                        std::span<const float> right_taps, std::span<float> left,
                        std::span<float> right) {
  constexpr int kSums = 4;  // Enough in flight to hide the latency of each.
  const BlockLanes d;
  for (std::size_t frame = 0; frame < left.size(); frame += hn::Lanes(d)) {
    const float* const now = &input[left_taps.size() + frame];
    const auto zero = hn::Zero(d);
    hn::Vec<BlockLanes> lefts[kSums] = {hn::LoadU(d, &left[frame]), zero, zero, zero};
    hn::Vec<BlockLanes> rights[kSums] = {hn::LoadU(d, &right[frame]), zero, zero, zero};
    for (std::size_t tap = 0; tap < left_taps.size(); tap += kSums) {
#pragma GCC unroll 4
      for (int sum = 0; sum < kSums; ++sum) {
        const auto past = hn::LoadU(d, now - tap - sum);
        lefts[sum] = hn::MulAdd(past, hn::Set(d, left_taps[tap + sum]), lefts[sum]);
        rights[sum] = hn::MulAdd(past, hn::Set(d, right_taps[tap + sum]), rights[sum]);
      }
    }
    hn::StoreU(lefts[0] + lefts[1] + lefts[2] + lefts[3], d, &left[frame]);
    hn::StoreU(rights[0] + rights[1] + rights[2] + rights[3], d, &right[frame]);
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(add_fir_pair_lanes);

void add_fir_pair(std::span<const float> input, std::span<const float> left_taps,
                  std::span<const float> right_taps, std::span<float> left,
                  std::span<float> right) noexcept {
  HWY_DYNAMIC_DISPATCH(add_fir_pair_lanes)(input, left_taps, right_taps, left, right);
}

}  // namespace footfall::dsp
#endif
