#pragma once

#include "footsteps/step.h"

namespace footfall::footsteps {

/// All that one foot sounds: the contact it is in, and those that still ring. For the audio thread.
class FootSound {
 public:
  FootSound(dsp::Timing timing, dsp::Seed seed, Foot foot) noexcept;

  /// Returns the block, or null if it is silent. A new contact is made on `footing`.
  const dsp::Block* render(const gait::Tread& tread, const Footing& footing) noexcept;

  void revise(const Surface& surface) noexcept;

  [[nodiscard]] bool silent() const noexcept;

 private:
  /// A step renders whole blocks on a grid of its own, which starts at the very frame of its touch.
  struct Slot {
    int delay_frames = 0;
    bool playing = false;
  };
  static constexpr std::size_t kSlots = 3;

  void begin_step(const Footing& footing, float strength, int frame) noexcept;
  void render_slot(std::size_t slot, const gait::Tread& tread, dsp::Ramp fade) noexcept;

  std::array<Slot, kSlots> slots_;
  dsp::Timing timing_;
  dsp::Random random_;
  Foot foot_;
  std::size_t newest_ = 0;
  bool planted_ = false;
  int pending_blocks_ = 0;
  alignas(dsp::Block) std::array<float, 2 * dsp::kMaxBlockFrames> pending_{};
  dsp::Block out_;
  std::array<Step, kSlots> steps_;  ///< Large, so it comes after all that each block needs.
};

}  // namespace footfall::footsteps
