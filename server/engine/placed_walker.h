#pragma once

#include "engine/floor_sound.h"
#include "engine/lag.h"
#include "engine/walker.h"

namespace footfall::engine {

/// A walker with a gain and a place in the mix. For the audio thread.
class PlacedWalker {
 public:
  /// The listener's own feet never fade with distance, and play in their own shoes' speakers.
  PlacedWalker(dsp::Timing timing, dsp::Seed seed, bool is_listener, float pitch_oct = 0.0F);

  [[nodiscard]] Walker& walker() noexcept { return walker_; }
  [[nodiscard]] const Walker& walker() const noexcept { return walker_; }
  [[nodiscard]] Fader& fader() noexcept { return fader_; }

  /// Only the listener has one.
  void set_delay_s(float delay_s) noexcept {
    for (Lag& lag : lags_) lag.set(delay_s);
  }
  [[nodiscard]] float delay_s() const noexcept { return lags_.empty() ? 0.0F : lags_[0].delay_s(); }

  void render(const Ground& ground, protocol::FootstepsMode mode, dsp::Ramp gain,
              const Stage& stage) noexcept;

  /// The foot's block as it went to the mix, or null if it was silent.
  [[nodiscard]] const dsp::Block* sound_of(Foot foot) const noexcept {
    return feet_[index_of(foot)].heard();
  }
  /// That of the block last rendered.
  [[nodiscard]] dsp::Ramp gain() const noexcept { return gain_; }

 private:
  [[nodiscard]] Vec3 sounding_place(Foot foot, const Stage& stage) const noexcept;

  std::array<FloorSound, 2> feet_;
  std::vector<Lag> lags_;
  Fader fader_;
  dsp::Ramp gain_;
  bool is_listener_;
  Walker walker_;  ///< Large, so it comes last.
};

}  // namespace footfall::engine
