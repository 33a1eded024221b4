#pragma once

#include "engine/distractor.h"
#include "engine/mailbox.h"
#include "engine/pond.h"
#include "gait/floor.h"

namespace footfall::engine {

/// Every walker, the distractor, and the ground that they share. For the audio thread.
class Crowd {
 public:
  explicit Crowd(const Setup& setup);

  // Each leaves what it replaced in its argument.
  void install(int number, std::unique_ptr<PlacedWalker>& walker) noexcept;
  void install(int slot, std::unique_ptr<footsteps::Surface>& surface) noexcept;
  void install(int slot, std::unique_ptr<footsteps::Shoe>& shoe) noexcept;

  void act(const protocol::Action& action, int frame) noexcept;

  /// `/tile/N/force`: the tiles are under walker 1. `time_s` is that of `frame`.
  void press_tile(const protocol::Action& action, int frame, double time_s) noexcept;

  /// `head` is where the listener was last reported; `frame` is the block's first.
  void render(const Stage& stage, Vec3 head, std::int64_t frame, Mailbox& mailbox) noexcept;

  /// Walker 1, who is always there.
  [[nodiscard]] PlacedWalker& listener() noexcept { return *walkers_[0]; }
  [[nodiscard]] const Pond& pond() const noexcept { return *pond_; }
  void describe(Glimpse& glimpse) const noexcept;
  /// Whether the listener stamped in the block last rendered.
  [[nodiscard]] bool stamped() const noexcept;

 private:
  Ground ground_;
  gait::Floor floor_;
  std::array<std::unique_ptr<PlacedWalker>, kMaxWalkers> walkers_;
  int last_number_ = 1;
  std::unique_ptr<Distractor> distractor_;
  std::unique_ptr<Pond> pond_;
  protocol::FootstepsMode mode_ = protocol::FootstepsMode::kCoherent;
  Fader fader_;
};

/// Walker `number` of that setup. Control thread.
[[nodiscard]] std::unique_ptr<PlacedWalker> make_walker(const Setup& setup, int number);

}  // namespace footfall::engine
