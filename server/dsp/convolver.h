#pragma once

#include "dsp/convolution_stage.h"

namespace footfall::dsp {

/// One input through many long impulse responses, with no latency (Gardner, 1995). Later taps go
/// in longer partitions, which cost less a frame.
class Convolver {
 public:
  /// `block_frames` is a power of two.
  Convolver(ImpulseResponses responses, int block_frames);

  /// Overwrites one block for each response. Audio thread.
  void process(std::span<const float> in, std::span<Block> out) noexcept;

 private:
  struct Part {
    ConvolutionStage stage;
    std::size_t first_channel;
    std::size_t channels;
  };

  std::vector<Part> parts_;
};

}  // namespace footfall::dsp
