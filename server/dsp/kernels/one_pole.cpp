#include "dsp/kernels/one_pole.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/one_pole.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void run_one_pole_lanes(float take, float keep, float before, std::span<float> signal) {
  const BlockLanes d;
  OnePoleLanes pole(keep, before);
  for (std::size_t frame = 0; frame < signal.size(); frame += kLaneCount) {
    hn::StoreU(pole.next(hn::Mul(hn::LoadU(d, &signal[frame]), all(take))), d, &signal[frame]);
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(run_one_pole_lanes);

void run_one_pole(float take, float keep, float before, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(run_one_pole_lanes)(take, keep, before, signal);
}

}  // namespace footfall::dsp
#endif
