#pragma once

#include "dsp/convolver.h"
#include "dsp/glide.h"
#include "spatial/harmonics.h"
#include "spatial/room_response.h"

namespace footfall::spatial {

/// Convolution reverb. Each speaker has a response of its own; an ambisonic mix has eight, which
/// come from the corners of a cube.
class Reverb {
 public:
  /// How many responses the layout needs.
  [[nodiscard]] static int response_count(const Layout& layout);

  Reverb(dsp::Timing timing, const Layout& layout, const Responses& responses);

  /// Adds to the panner's channels. Once the tail has ended, silence costs nothing. Audio thread.
  void process(std::span<const float> send, dsp::Ramp gain, std::span<dsp::Block> mix) noexcept;

 private:
  dsp::Convolver convolver_;
  std::vector<dsp::Block> tails_;
  std::vector<Harmonics> encodings_;  ///< Empty where each tail has a channel.
  std::size_t tail_frames_ = 0;
  std::size_t frames_left_ = 0;
};

}  // namespace footfall::spatial
