#pragma once

#include "engine/controls.h"
#include "engine/mailbox.h"

namespace footfall::engine {

/// The room's reverb. When the room changes, the old one fades out. For the audio thread.
class Acoustics {
 public:
  explicit Acoustics(dsp::Timing timing) noexcept;

  /// Null is no reverb. Leaves in its argument whatever is no longer needed.
  void install(std::unique_ptr<spatial::Reverb>& reverb, bool first_block) noexcept;
  void set_gain_db(float gain_db) noexcept { fader_.set_db(gain_db); }

  /// A cleared block for walkers and sources to add to; empty while there is no reverb.
  [[nodiscard]] std::span<float> open_send() noexcept;
  void render(std::span<dsp::Block> mix, bool first_block, Mailbox& mailbox) noexcept;

 private:
  struct Room {
    std::unique_ptr<spatial::Reverb> reverb;
    dsp::Glide presence;
  };

  dsp::Block send_;
  int block_frames_;
  Fader fader_;
  std::array<Room, 3> rooms_;  ///< The newest first.
};

}  // namespace footfall::engine
