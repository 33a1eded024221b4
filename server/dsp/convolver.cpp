#include "dsp/convolver.h"

#include <algorithm>

namespace footfall::dsp {

Convolver::Convolver(ImpulseResponses responses, int block_frames) {
  constexpr std::size_t kGrowth = 8;
  // A transform is done within one block, so its size is bounded by the block's.
  const std::size_t longest_partition = kGrowth * kGrowth * block_frames;
  std::size_t taps = 1;
  for (const std::vector<float>& response : responses) taps = std::max(taps, response.size());

  for (std::size_t first = 0; first < responses.size(); first += kSpectrumChannels) {
    const std::size_t channels = std::min<std::size_t>(kSpectrumChannels, responses.size() - first);
    for (std::size_t size = block_frames, end = 0; end < taps; size *= kGrowth) {
      end = size == longest_partition ? taps : std::min(taps, 2 * kGrowth * size);
      parts_.push_back(
          {ConvolutionStage(responses.subspan(first, channels), block_frames, size, end), first,
           channels});
    }
  }
}

void Convolver::process(std::span<const float> in, std::span<Block> out) noexcept {
  for (Block& block : out) block.clear();
  for (Part& part : parts_) part.stage.process(in, out.subspan(part.first_channel, part.channels));
}

}  // namespace footfall::dsp
