#include "soundscape/reaction.h"

#include <algorithm>

namespace footfall::soundscape {
namespace {

constexpr float kStampCarriesM = 12.0F;
constexpr float kFlightMPerS = 6.0F;
constexpr float kFlightM = 20.0F;
constexpr float kFlightClimb = 0.5F;

}  // namespace

bool Reaction::advance(Vec3 home, const Presence* presence) noexcept {
  if (temper_.kind == Temper::Kind::kBold) return false;
  const bool was_calm = !hushed();
  quiet_s_ = std::max(quiet_s_ - block_s_, 0.0);
  if (presence != nullptr) {
    const Vec3 offset = on_floor(home - presence->position);
    if (length(offset) < temper_.shy_m + (presence->stamped ? kStampCarriesM : 0.0F)) {
      quiet_s_ = temper_.shy_s;
      if (flown_m_ == 0.0F) away_ = unit(unit(offset) + Vec3{0.0F, 0.0F, kFlightClimb});
    }
  }
  if (temper_.kind != Temper::Kind::kFlee) return false;
  const float stride_m = kFlightMPerS * block_s_;
  flown_m_ = std::clamp(flown_m_ + (hushed() ? stride_m : -stride_m), 0.0F, kFlightM);
  return was_calm && hushed();
}

}  // namespace footfall::soundscape
