#pragma once

#include "engine/pond.h"
#include "spatial/crossover.h"

namespace footfall::engine {

/// The listener's own steps, and any crack in the ice, to speakers in their shoes and to vibrators
/// under their feet. For the audio thread.
class BodyFeed {
 public:
  explicit BodyFeed(const Setup& setup);

  void set_crossover(float hz) noexcept;

  /// Overwrites the channels that the setup gave it.
  void render(const PlacedWalker& listener, const Pond& pond, std::span<dsp::Block> out) noexcept;

 private:
  void feed_shoe(Foot foot, const PlacedWalker& listener, const Pond& pond,
                 std::span<dsp::Block> out) noexcept;
  void feed_shaker(std::size_t index, const PlacedWalker& listener, const Pond& pond,
                   dsp::Block& out) noexcept;

  dsp::Timing timing_;
  BodyChannels channels_;
  std::array<spatial::Crossover, 2> crossovers_;
  std::vector<dsp::Filter> felt_bands_;
};

}  // namespace footfall::engine
