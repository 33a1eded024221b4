#include "engine/floor_sound.h"

#include <utility>

namespace footfall::engine {

void FloorSound::play(const dsp::Block& sound, const Placing& placing,
                      const Stage& stage) noexcept {
  using enum protocol::FootstepsMode;
  const bool unheard = !std::exchange(heard_, true);
  if (unheard) route_.rest();

  Vec3 target = placing.position;
  if (placing.mode == kIncoherent) target = {-target.x, -target.y, target.z};
  const spatial::Placement placement{
      .position = place_.advance(target, unheard),
      .everywhere = follow(everywhere_, placing.mode == kStatic ? 1.0F : 0.0F, unheard),
      .underfoot = true};

  const float beyond = length(on_floor(placement.position)) / stage.radius_m;
  const float distance_gain =
      placing.listeners_foot || !stage.has_distance()
          ? 1.0F
          : std::lerp(1.0F / std::max(beyond, 1.0F), 1.0F, placement.everywhere);
  block_ = sound;
  dsp::scale(placing.gain * dsp::Ramp{unheard ? distance_gain : distance_gain_, distance_gain},
             block_.first(block_frames_));
  distance_gain_ = distance_gain;

  if (route_.wants_aim() && placing.listeners_foot &&
      stage.layout.kind == spatial::Layout::Kind::kShoes) {
    std::array<float, 2> own_shoe{};
    own_shoe[index_of(*placing.listeners_foot)] = 1.0F;
    stage.mixer.aim(route_, own_shoe);
  } else if (route_.wants_aim()) {
    stage.mixer.aim(route_, placement, stage.listener);
  }
  stage.mixer.add(block_, route_);
  stage.send_to_reverb(block_);
}

}  // namespace footfall::engine
