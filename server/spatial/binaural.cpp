#include "spatial/binaural.h"

#include <algorithm>

#include "dsp/kernels/fir_pair.h"

namespace footfall::spatial {

Binaural::Binaural(dsp::Timing timing, const Layout& layout)
    : block_frames_(timing.block_frames),
      filters_(design_binaural_filters(SofaHead(layout.sofa_file, timing.sample_rate_hz),
                                       layout.order, timing.sample_rate_hz)),
      histories_(filters_.size(), std::vector<float>(filters_[0][0].size() + block_frames_)) {}

void Binaural::process(std::span<const dsp::Block> harmonics, std::span<dsp::Block> ears) noexcept {
  ears[0].clear();
  ears[1].clear();
  for (std::size_t harmonic = 0; harmonic < filters_.size(); ++harmonic) {
    std::vector<float>& history = histories_[harmonic];
    std::copy_n(harmonics[harmonic].samples.begin(), block_frames_,
                std::copy(history.begin() + block_frames_, history.end(), history.begin()));
    dsp::add_fir_pair(history, filters_[harmonic][0], filters_[harmonic][1],
                      ears[0].first(block_frames_), ears[1].first(block_frames_));
  }
}

}  // namespace footfall::spatial
