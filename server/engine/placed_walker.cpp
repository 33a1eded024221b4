#include "engine/placed_walker.h"

namespace footfall::engine {

PlacedWalker::PlacedWalker(dsp::Timing timing, dsp::Seed seed, bool is_listener, float pitch_oct)
    : walker_(timing, seed, pitch_oct),
      feet_{{{.place = {timing, {}}, .everywhere = {timing, kGlideS, 0.0F}},
             {.place = {timing, {}}, .everywhere = {timing, kGlideS, 0.0F}}}},
      lags_(is_listener ? std::vector<Lag>(2, Lag(timing)) : std::vector<Lag>()),
      fader_(timing),
      block_frames_(timing.block_frames),
      is_listener_(is_listener) {}

void PlacedWalker::render(const Ground& ground, protocol::FootstepsMode mode, dsp::Ramp gain,
                          const Stage& stage) noexcept {
  walker_.render(ground);
  gain = gain * fader_.advance(!feet_[0].heard && !feet_[1].heard);
  for (const Foot foot : kBothFeet) {
    const std::size_t side = index_of(foot);
    const dsp::Block* const sound =
        is_listener_ ? lags_[side].pass(walker_.sounds()[side]) : walker_.sounds()[side];
    if (sound != nullptr) {
      feet_[side].block = *sound;
      place_foot(foot, mode, gain, stage);
    }
    feet_[side].heard = sound != nullptr;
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

void PlacedWalker::place_foot(Foot foot, protocol::FootstepsMode mode, dsp::Ramp gain,
                              const Stage& stage) noexcept {
  PlacedFoot& placed = feet_[index_of(foot)];
  const bool unheard = !placed.heard;
  if (unheard) placed.route.rest();

  Vec3 target = sounding_place(foot, stage);
  if (mode == protocol::FootstepsMode::kIncoherent) target = {-target.x, -target.y, target.z};
  const spatial::Placement placement{
      .position = placed.place.advance(target, unheard),
      .everywhere = follow(placed.everywhere,
                           mode == protocol::FootstepsMode::kStatic ? 1.0F : 0.0F, unheard),
      .underfoot = true};

  const float beyond = length(on_floor(placement.position)) / stage.radius_m;
  const float distance_gain =
      is_listener_ || !stage.has_distance()
          ? 1.0F
          : std::lerp(1.0F / std::max(beyond, 1.0F), 1.0F, placement.everywhere);
  dsp::scale(gain * dsp::Ramp{unheard ? distance_gain : placed.distance_gain, distance_gain},
             placed.block.first(block_frames_));
  placed.distance_gain = distance_gain;

  if (placed.route.wants_aim() && is_listener_ &&
      stage.layout.kind == spatial::Layout::Kind::kShoes) {
    std::array<float, 2> own_shoe{};
    own_shoe[index_of(foot)] = 1.0F;
    stage.mixer.aim(placed.route, own_shoe);
  } else if (placed.route.wants_aim()) {
    stage.mixer.aim(placed.route, placement, stage.listener);
  }
  stage.mixer.add(placed.block, placed.route);
  stage.send_to_reverb(placed.block);
}

}  // namespace footfall::engine
