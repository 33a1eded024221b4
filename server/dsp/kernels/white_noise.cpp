#include "dsp/kernels/white_noise.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/white_noise.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void fill_white_noise_lanes(NoiseStream& stream, Ramp gain, std::span<float> out) {
  const BlockLanes d;
  const std::uint32_t key = stream.key;
  NoiseLanes random(stream.place);
  RampLanes gains(gain, out.size());
  for (std::size_t frame = 0; frame < out.size(); frame += kLaneCount, random.advance()) {
    hn::StoreU(hn::Mul(random.noise(key), gains.next()), d, &out[frame]);
  }
  stream.place += out.size();
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(fill_white_noise_lanes);

void fill_white_noise(NoiseStream& stream, Ramp gain, std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(fill_white_noise_lanes)(stream, gain, out);
}

}  // namespace footfall::dsp
#endif
