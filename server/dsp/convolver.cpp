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
    std::vector<ConvolutionStage>& stages = groups_.emplace_back();
    for (std::size_t size = block_frames, end = 0; end < taps; size *= kGrowth) {
      end = size == longest_partition ? taps : std::min(taps, 2 * kGrowth * size);
      stages.emplace_back(responses.subspan(first, channels), block_frames, size, end);
    }
  }
}

void Convolver::process(std::span<const float> in, std::span<Block> out) noexcept {
  for (std::vector<ConvolutionStage>& stages : groups_) {
    std::array<Chunk, kMaxBlockFrames> frames{};
    for (ConvolutionStage& stage : stages) stage.process(in, std::span(frames).first(in.size()));
    const std::size_t channels = std::min<std::size_t>(kSpectrumChannels, out.size());
    for (std::size_t channel = 0; channel < channels; ++channel) {
#pragma GCC unroll 16
      for (int frame = 0; frame < kMaxBlockFrames; ++frame) {
        out[channel].samples[frame] = frames[frame][channel];
      }
    }
    out = out.subspan(channels);
  }
}

}  // namespace footfall::dsp
