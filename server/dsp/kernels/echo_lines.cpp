#include "dsp/kernels/echo_lines.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/echo_lines.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

HWY_INLINE void sum_and_difference(Lanes& first, Lanes& second) {
  const Lanes difference = hn::Sub(first, second);
  first = hn::Add(first, second);
  second = difference;
}

HWY_INLINE void move_line_on(EchoLine& line, std::size_t frames) {
  if (line.write < kMaxBlockFrames) {
    std::copy_n(&line.samples[line.write], frames, &line.samples[line.write + line.length]);
  }
  line.read += frames;
  if (line.read >= line.length) line.read -= line.length;
  line.write += frames;
  if (line.write == line.length) line.write = 0;
}

void circulate_lanes(EchoLines& lines, float input_gain, std::span<float> signal) {
  const BlockLanes d;
  std::array<const float*, kEchoLines> reads;
  std::array<float*, kEchoLines> writes;
#pragma GCC unroll 8
  for (int line = 0; line < kEchoLines; ++line) {
    reads[line] = &lines[line].samples[lines[line].read];
    writes[line] = &lines[line].samples[lines[line].write];
  }
  for (std::size_t frame = 0; frame < signal.size(); frame += kLaneCount) {
    Lanes waves[kEchoLines];
#pragma GCC unroll 8
    for (int line = 0; line < kEchoLines; ++line) {
      waves[line] = hn::Mul(hn::LoadU(d, reads[line] + frame), all(lines[line].keep));
    }
#pragma GCC unroll 3
    for (int stride = 1; stride < kEchoLines; stride *= 2) {
#pragma GCC unroll 8
      for (int line = 0; line < kEchoLines; ++line) {
        if ((line & stride) == 0) sum_and_difference(waves[line], waves[line + stride]);
      }
    }
    const Lanes dry = hn::LoadU(d, &signal[frame]);
    hn::StoreU(hn::Add(dry, waves[0]), d, &signal[frame]);
#pragma GCC unroll 8
    for (int line = 0; line < kEchoLines; ++line) {
      // Signs that match no row of the matrix keep the first echoes from piling into one line.
      const Lanes gain = all(line % 3 == 0 ? -input_gain : input_gain);
      hn::StoreU(hn::MulAdd(dry, gain, waves[line]), d, writes[line] + frame);
    }
  }
  for (EchoLine& line : lines) move_line_on(line, signal.size());
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

EchoLine::EchoLine(int delay_frames, float gain)
    : length((delay_frames / kMaxBlockFrames + 1) * kMaxBlockFrames),
      read(length - std::max(delay_frames, kMaxBlockFrames)),
      keep(gain),
      samples(length + kMaxBlockFrames) {}

HWY_EXPORT(circulate_lanes);

void circulate(EchoLines& lines, float input_gain, std::span<float> signal) noexcept {
  HWY_DYNAMIC_DISPATCH(circulate_lanes)(lines, input_gain, signal);
}

}  // namespace footfall::dsp
#endif
