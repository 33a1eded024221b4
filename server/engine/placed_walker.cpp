#include "engine/placed_walker.h"

namespace footfall::engine {

PlacedWalker::PlacedWalker(dsp::Timing timing, dsp::Seed seed, bool is_listener, float pitch_oct)
    : feet_{FloorSound(timing), FloorSound(timing)},
      lags_(is_listener ? std::vector<Lag>(2, Lag(timing)) : std::vector<Lag>()),
      fader_(timing),
      is_listener_(is_listener),
      walker_(timing, seed, pitch_oct) {}

void PlacedWalker::render(const Ground& ground, protocol::FootstepsMode mode, dsp::Ramp gain,
                          const Stage& stage) noexcept {
  walker_.render(ground);
  gain_ = gain * fader_.advance(feet_[0].heard() == nullptr && feet_[1].heard() == nullptr);
  for (const Foot foot : kBothFeet) {
    const std::size_t side = index_of(foot);
    const dsp::Block* const sound =
        is_listener_ ? lags_[side].pass(walker_.sounds()[side]) : walker_.sounds()[side];
    if (sound == nullptr) {
      feet_[side].rest();
      continue;
    }
    const std::optional<Foot> listeners_foot = is_listener_ ? std::optional(foot) : std::nullopt;
    feet_[side].play(*sound, {sounding_place(foot, stage), mode, gain_, listeners_foot}, stage);
  }
}

Vec3 PlacedWalker::sounding_place(Foot foot, const Stage& stage) const noexcept {
  const Vec3 place = walker_.place_of(foot);
  if (stage.layout.kind != spatial::Layout::Kind::kBinaural || walker_.tracks(foot)) return place;
  // Headphones can tell the feet apart, and a foot lands a little ahead of the head.
  constexpr float kAsideM = 0.12F;
  constexpr float kAheadM = 0.2F;
  const Vec3 offset{foot == Foot::kLeft ? -kAsideM : kAsideM, kAheadM, 0.0F};
  return is_listener_ ? place + on_floor(stage.listener.orientation.rotate(offset)) : place;
}

}  // namespace footfall::engine
