#include "dsp/kernels/spline.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/spline.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void read_spline_lanes(std::span<const float> ring, std::size_t first, Ramp delay_frames,
                       std::span<float> out) {
  const BlockLanes lanes;
  const hn::RebindToSigned<BlockLanes> ints;
  // The whole frames are taken out first, so that a long delay keeps a fine fraction.
  const auto base = static_cast<std::int32_t>(std::min(delay_frames.from, delay_frames.to));
  RampLanes delays({delay_frames.from - base, delay_frames.to - base}, out.size());
  const auto wrap = hn::Set(ints, static_cast<std::int32_t>(ring.size() - 1));
  for (std::size_t frame = 0; frame < out.size(); frame += kLaneCount) {
    const Lanes delay = delays.next();
    const auto whole = hn::ConvertTo(ints, delay);
    const Lanes t = delay - hn::ConvertTo(lanes, whole);
    const auto place = hn::LoadU(ints, lane_numbers()) - whole +
                       hn::Set(ints, static_cast<std::int32_t>(first + frame) - base);
    const Lanes a = hn::GatherIndex(lanes, ring.data(), (place + hn::Set(ints, 1)) & wrap);
    const Lanes b = hn::GatherIndex(lanes, ring.data(), place & wrap);
    const Lanes c = hn::GatherIndex(lanes, ring.data(), (place - hn::Set(ints, 1)) & wrap);
    const Lanes d = hn::GatherIndex(lanes, ring.data(), (place - hn::Set(ints, 2)) & wrap);
    const Lanes cubic = hn::MulAdd(all(3.0F), b - c, d - a);
    const Lanes square = a + c - b - b - cubic;
    const Lanes slope = hn::MulAdd(t, hn::MulAdd(t, cubic, square), c - a);
    hn::StoreU(hn::MulAdd(all(0.5F) * t, slope, b), lanes, &out[frame]);
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(read_spline_lanes);

void read_spline(std::span<const float> ring, std::size_t first, Ramp delay_frames,
                 std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(read_spline_lanes)(ring, first, delay_frames, out);
}

}  // namespace footfall::dsp
#endif
