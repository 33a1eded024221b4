#include "dsp/kernels/gain.h"

#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/gain.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void scale_lanes(Ramp gain, std::span<float> signal) {
  const BlockLanes d;
  for (std::size_t frame = 0; frame < signal.size(); frame += hn::Lanes(d)) {
    const auto gains = ramp_at(d, gain, frame, signal.size());
    hn::StoreU(hn::Mul(hn::LoadU(d, &signal[frame]), gains), d, &signal[frame]);
  }
}

void add_scaled_lanes(std::span<const float> in, Ramp gain, std::span<float> out) {
  const BlockLanes d;
  for (std::size_t frame = 0; frame < in.size(); frame += hn::Lanes(d)) {
    const auto gains = ramp_at(d, gain, frame, in.size());
    const auto sum = hn::MulAdd(hn::LoadU(d, &in[frame]), gains, hn::LoadU(d, &out[frame]));
    hn::StoreU(sum, d, &out[frame]);
  }
}

float peak_lanes(std::span<const float> signal) {
  const BlockLanes d;
  const auto infinity = hn::Set(d, std::numeric_limits<float>::infinity());
  auto largest = hn::Zero(d);
  for (std::size_t frame = 0; frame < signal.size(); frame += hn::Lanes(d)) {
    const auto size = hn::Abs(hn::LoadU(d, &signal[frame]));
    largest = hn::Max(largest, hn::IfThenElse(hn::Lt(size, infinity), size, infinity));
  }
  return hn::GetLane(hn::MaxOfLanes(d, largest));
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(scale_lanes);
HWY_EXPORT(add_scaled_lanes);
HWY_EXPORT(peak_lanes);

void scale(Ramp gain, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(scale_lanes)(gain, signal);
}

void add_scaled(std::span<const float> in, Ramp gain, std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(add_scaled_lanes)(in, gain, out);
}

float peak(std::span<const float> signal) noexcept {
  return HWY_DYNAMIC_DISPATCH(peak_lanes)(signal);
}

}  // namespace footfall::dsp
#endif
