#pragma once

#include "dsp/block.h"
#include "spatial/binaural_filters.h"
#include "spatial/layout.h"

namespace footfall::spatial {

/// An ambisonic mix to two ears. The filters are short enough to run directly, with no latency.
class Binaural {
 public:
  Binaural(dsp::Timing timing, const Layout& layout);

  /// Overwrites the two blocks of `ears`. Audio thread.
  void process(std::span<const dsp::Block> harmonics, std::span<dsp::Block> ears) noexcept;

 private:
  std::size_t block_frames_;
  BinauralFilters filters_;
  std::vector<std::vector<float>> histories_;
};

}  // namespace footfall::spatial
