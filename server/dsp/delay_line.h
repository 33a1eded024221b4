#pragma once

#include <span>
#include <vector>

#include "dsp/glide.h"

namespace footfall::dsp {

/// The recent past of one signal. Write a block, then read it back late. For the audio thread.
class DelayLine {
 public:
  explicit DelayLine(int longest_frames);

  void write(std::span<const float> block) noexcept;

  /// The block last written, as it was `delay_frames` earlier.
  void read(int delay_frames, std::span<float> out) const noexcept;

  /// The same with a delay that changes, and so bends the pitch. It is at least 2 frames.
  void read_gliding(Ramp delay_frames, std::span<float> out) const noexcept;

 private:
  std::vector<float> ring_;
  std::size_t end_ = 0;
};

}  // namespace footfall::dsp
