#pragma once

#include "engine/placed_walker.h"
#include "spatial/crossover.h"

namespace footfall::engine {

/// The listener's own steps, to speakers in their shoes and to vibrators under their feet. For the
/// audio thread.
class BodyFeed {
 public:
  explicit BodyFeed(const Setup& setup);

  void set_crossover(float hz) noexcept;

  /// Overwrites the channels that the setup gave it.
  void render(PlacedWalker& listener, std::span<dsp::Block> out) noexcept;

 private:
  void feed_shoe(Foot foot, const dsp::Block* sound, std::span<dsp::Block> out) noexcept;
  void feed_shaker(std::size_t index, PlacedWalker& listener, dsp::Block& out) noexcept;

  dsp::Timing timing_;
  BodyChannels channels_;
  std::array<spatial::Crossover, 2> crossovers_;
  std::vector<dsp::Filter> felt_bands_;
};

}  // namespace footfall::engine
