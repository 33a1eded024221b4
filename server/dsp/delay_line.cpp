#include "dsp/delay_line.h"

#include <algorithm>
#include <bit>

#include "dsp/kernels/spline.h"

namespace footfall::dsp {

DelayLine::DelayLine(int longest_frames)
    : ring_(std::bit_ceil(static_cast<std::size_t>(longest_frames) + 2 * kMaxBlockFrames)) {}

void DelayLine::write(std::span<const float> block) noexcept {
  // Blocks divide the ring, so one never wraps.
  std::copy(block.begin(), block.end(), ring_.begin() + end_);
  end_ = (end_ + block.size()) & (ring_.size() - 1);
}

void DelayLine::read(int delay_frames, std::span<float> out) const noexcept {
  const std::size_t start = (end_ - out.size() - delay_frames) & (ring_.size() - 1);
  const std::size_t before_wrap = std::min(out.size(), ring_.size() - start);
  std::copy_n(ring_.begin(), out.size() - before_wrap,
              std::copy_n(ring_.begin() + start, before_wrap, out.begin()));
}

void DelayLine::read_gliding(Ramp delay_frames, std::span<float> out) const noexcept {
  read_spline(ring_, (end_ - out.size()) & (ring_.size() - 1), delay_frames, out);
}

}  // namespace footfall::dsp
