#include "dsp/kernels/gain.h"

#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/gain.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

HWY_INLINE void scale_by(Ramp gain, std::span<float> signal) {
  const BlockLanes d;
  RampLanes gains(gain, signal.size());
  for (std::size_t frame = 0; frame < signal.size(); frame += kLaneCount) {
    hn::StoreU(hn::Mul(hn::LoadU(d, &signal[frame]), gains.next()), d, &signal[frame]);
  }
}

void scale_lanes(Ramp gain, std::span<float> signal) { scale_by(gain, signal); }

void scale_slices_lanes(const SliceGains& gains, std::span<float> signal) {
  for (std::size_t slice = 0; slice < signal.size() / kSliceFrames; ++slice) {
    scale_by(gains[slice], signal.subspan(slice * kSliceFrames, kSliceFrames));
  }
}

void add_scaled_lanes(std::span<const float> in, Ramp gain, std::span<float> out) {
  const BlockLanes d;
  RampLanes gains(gain, in.size());
  for (std::size_t frame = 0; frame < in.size(); frame += kLaneCount) {
    const auto sum = hn::MulAdd(hn::LoadU(d, &in[frame]), gains.next(), hn::LoadU(d, &out[frame]));
    hn::StoreU(sum, d, &out[frame]);
  }
}

float peak_lanes(std::span<const float> signal) {
  const BlockLanes d;
  // Read as whole numbers, magnitudes keep their order, and what is not a number is the greatest.
  const hn::RebindToSigned<BlockLanes> bits;
  auto largest = hn::Zero(bits);
  for (std::size_t frame = 0; frame < signal.size(); frame += kLaneCount) {
    largest = hn::Max(largest, hn::BitCast(bits, hn::Abs(hn::LoadU(d, &signal[frame]))));
  }
  constexpr auto kInfinity = std::bit_cast<std::int32_t>(std::numeric_limits<float>::infinity());
  return std::bit_cast<float>(std::min(hn::GetLane(hn::MaxOfLanes(bits, largest)), kInfinity));
}

float sum_squares_lanes(std::span<const float> signal) {
  const BlockLanes d;
  Lanes sum = hn::Zero(d);
  for (std::size_t frame = 0; frame < signal.size(); frame += kLaneCount) {
    const Lanes samples = hn::LoadU(d, &signal[frame]);
    sum = hn::MulAdd(samples, samples, sum);
  }
  return hn::GetLane(hn::SumOfLanes(d, sum));
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(scale_lanes);
HWY_EXPORT(scale_slices_lanes);
HWY_EXPORT(add_scaled_lanes);
HWY_EXPORT(peak_lanes);
HWY_EXPORT(sum_squares_lanes);

void scale(Ramp gain, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(scale_lanes)(gain, signal);
}

void scale_slices(const SliceGains& gains, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(scale_slices_lanes)(gains, signal);
}

void add_scaled(std::span<const float> in, Ramp gain, std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(add_scaled_lanes)(in, gain, out);
}

float peak(std::span<const float> signal) noexcept {
  return HWY_DYNAMIC_DISPATCH(peak_lanes)(signal);
}

float sum_squares(std::span<const float> signal) noexcept {
  return HWY_DYNAMIC_DISPATCH(sum_squares_lanes)(signal);
}

}  // namespace footfall::dsp
#endif
