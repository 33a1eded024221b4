#include "dsp/kernels/echo_lines.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/echo_lines.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

using Wave = hn::Vec<BlockLanes>;

HWY_INLINE Wave take_wave(EchoLine& line) {
  const BlockLanes d;
  const Wave wave = hn::LoadU(d, &line.samples[line.read]);
  line.read += hn::Lanes(d);
  if (line.read >= line.length) line.read -= line.length;
  return hn::Mul(wave, hn::Set(d, line.keep));
}

HWY_INLINE void put_wave(Wave wave, EchoLine& line) {
  const BlockLanes d;
  float* const place = &line.samples[line.write];
  if (line.write < kMinBlockFrames) hn::StoreU(wave, d, place + line.length);
  line.write += hn::Lanes(d);
  if (line.write == line.length) line.write = 0;
  hn::StoreU(wave, d, place);
}

HWY_INLINE void sum_and_difference(Wave& first, Wave& second) {
  const Wave difference = hn::Sub(first, second);
  first = hn::Add(first, second);
  second = difference;
}

void circulate_lanes(EchoLines& lines, float input_gain, std::span<float> signal) {
  const BlockLanes d;
  for (std::size_t frame = 0; frame < signal.size(); frame += hn::Lanes(d)) {
    Wave waves[kEchoLines];
#pragma GCC unroll 8
    for (int line = 0; line < kEchoLines; ++line) waves[line] = take_wave(lines[line]);
#pragma GCC unroll 3
    for (int stride = 1; stride < kEchoLines; stride *= 2) {
#pragma GCC unroll 8
      for (int line = 0; line < kEchoLines; ++line) {
        if ((line & stride) == 0) sum_and_difference(waves[line], waves[line + stride]);
      }
    }
    const Wave dry = hn::LoadU(d, &signal[frame]);
    hn::StoreU(hn::Add(dry, waves[0]), d, &signal[frame]);
#pragma GCC unroll 8
    for (int line = 0; line < kEchoLines; ++line) {
      // Signs that match no row of the matrix keep the first echoes from piling into one line.
      const Wave gain = hn::Set(d, line % 3 == 0 ? -input_gain : input_gain);
      put_wave(hn::MulAdd(dry, gain, waves[line]), lines[line]);
    }
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

EchoLine::EchoLine(int delay_frames, float gain)
    : length((delay_frames / kMinBlockFrames + 1) * kMinBlockFrames),
      read(length - std::max(delay_frames, kMinBlockFrames)),
      keep(gain),
      samples(length + kMinBlockFrames) {}

HWY_EXPORT(circulate_lanes);

void circulate(EchoLines& lines, float input_gain, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(circulate_lanes)(lines, input_gain, signal);
}

}  // namespace footfall::dsp
#endif
