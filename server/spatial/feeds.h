#pragma once

#include <optional>

#include "spatial/binaural.h"
#include "spatial/crossover.h"

namespace footfall::spatial {

/// From the panner's channels to the layout's: the channel map, the subwoofer, the shoes' low band
/// or the two ears. For the audio thread.
class Feeds {
 public:
  Feeds(dsp::Timing timing, const Layout& layout);

  /// Of the `shoes` layout.
  void set_shoe_crossover(float hz) noexcept;

  /// Overwrites the layout's channels, and leaves gaps as they are.
  void render(std::span<const dsp::Block> mix, std::span<dsp::Block> out) noexcept;

 private:
  void feed_subwoofer(std::span<dsp::Block> out) noexcept;

  dsp::Timing timing_;
  Layout layout_;
  std::optional<Binaural> binaural_;
  std::vector<Crossover> crossovers_;
};

}  // namespace footfall::spatial
