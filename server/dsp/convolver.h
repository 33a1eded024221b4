#pragma once

#include "dsp/block.h"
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
  std::vector<std::vector<ConvolutionStage>> groups_;  ///< The stages of each eight responses.
};

}  // namespace footfall::dsp
