#pragma once

#include <vector>

#include "dsp/block.h"
#include "spatial/panner.h"

namespace footfall::spatial {

/// One signal's gains into the mix. They move in straight lines, and are aimed anew at the end of
/// each: often enough for any motion, and a quarter of the work of aiming every block.
class Route {
 public:
  static constexpr int kFramesPerAim = 256;

  /// The signal has been silent, so its next gains can be taken at once.
  void rest() noexcept {
    resting_ = true;
    blocks_left_ = 0;
  }
  [[nodiscard]] bool wants_aim() const noexcept { return blocks_left_ == 0; }

 private:
  friend class Mixer;

  Placement placement_;
  Listener listener_;
  int blocks_left_ = 0;
  bool resting_ = true;
  bool catching_up_ = false;
  std::array<float, kMaxChannels> gains_{};
  std::array<float, kMaxChannels> changes_{};  ///< Over one block.
};

/// Sums one block of each sounding signal into the panner's channels. For the audio thread.
class Mixer {
 public:
  Mixer(dsp::Timing timing, const Layout& layout);

  [[nodiscard]] const Panner& panner() const noexcept { return *panner_; }
  [[nodiscard]] int channel_count() const noexcept { return channels_; }

  void aim(Route& route, const Placement& placement, const Listener& listener) const noexcept;
  void aim(Route& route, std::span<const float> gains) const noexcept;

  /// The route must have been aimed if it wanted that.
  void add(const dsp::Block& block, Route& route) noexcept;

  /// A block for each of the panner's channels, of what was added since the last call.
  std::span<dsp::Block> mix() noexcept;

 private:
  void clear_if_taken() noexcept;

  std::unique_ptr<Panner> panner_;
  int block_frames_;
  int channels_;
  std::vector<dsp::Block> outputs_;
  bool taken_ = false;
};

}  // namespace footfall::spatial
