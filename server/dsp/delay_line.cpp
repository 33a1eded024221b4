#include "dsp/delay_line.h"

#include <algorithm>
#include <bit>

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
  const auto at = [this](std::size_t place) { return ring_[place & (ring_.size() - 1)]; };
  const double step = (static_cast<double>(delay_frames.to) - delay_frames.from) / out.size();
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    const double delay = delay_frames.from + step * (frame + 1);
    const auto whole = static_cast<std::ptrdiff_t>(delay);
    const auto t = static_cast<float>(delay - whole);
    const std::size_t place = end_ - out.size() + frame - whole;
    // A Catmull-Rom spline: straight lines would dull the top octave as the fraction moves.
    const float a = at(place + 1);
    const float b = at(place);
    const float c = at(place - 1);
    const float d = at(place - 2);
    out[frame] =
        b + 0.5F * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}

}  // namespace footfall::dsp
