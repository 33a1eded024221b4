#pragma once

#include <optional>

#include "engine/controls.h"
#include "engine/stage.h"
#include "protocol/addresses.h"
#include "protocol/foot.h"

namespace footfall::engine {

/// The place in the mix of something that sounds on the floor: a foot, or a crack. For the audio
/// thread.
class FloorSound {
 public:
  struct Placing {
    Vec3 position;
    protocol::FootstepsMode mode;
    dsp::Ramp gain;
    /// One of the listener's feet never fades with distance, and plays in its own shoe's speaker.
    std::optional<Foot> listeners_foot;
  };

  explicit FloorSound(dsp::Timing timing) noexcept
      : place_(timing, {}),
        everywhere_(timing, kGlideS, 0.0F),
        block_frames_(timing.block_frames) {}

  /// Each block is either played or rested.
  void play(const dsp::Block& sound, const Placing& placing, const Stage& stage) noexcept;
  void rest() noexcept { heard_ = false; }

  /// The block as it went to the mix, or null if it was silent.
  [[nodiscard]] const dsp::Block* heard() const noexcept { return heard_ ? &block_ : nullptr; }

 private:
  dsp::Block block_;
  spatial::Route route_;
  Place place_;
  dsp::Glide everywhere_;
  float distance_gain_ = 1.0F;
  int block_frames_;
  bool heard_ = false;
};

}  // namespace footfall::engine
