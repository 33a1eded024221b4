#include "engine/head.h"

namespace footfall::engine {

/// Short, since a head tracker's lag is heard as the whole scene swinging.
constexpr float kTurnS = 0.008F;

Head::Head(dsp::Timing timing) noexcept
    : place_(timing, now_.position),
      turn_share_(1.0F - dsp::decay_factor(timing.block_s(), kTurnS)) {}

void Head::act(const protocol::Action& action) noexcept {
  if (action.address == protocol::Address::kListenerPosition) {
    target_.position = action.vector();
  } else if (action.address == protocol::Address::kListenerYaw) {
    target_.orientation = Quaternion::from_angles(dsp::radians(action.number()));
  } else {
    target_.orientation = action.rotation();
  }
}

const spatial::Listener& Head::advance(bool unheard) noexcept {
  constexpr float kArrivedRad = 1e-4F;
  now_.position = place_.advance(target_.position, unheard);
  const Quaternion left = now_.orientation.inverse() * target_.orientation;
  if (unheard || length(left.axis) < kArrivedRad) {
    now_.orientation = target_.orientation;
  } else {
    // A quaternion and its negative are one rotation; this takes the shorter way to it.
    const Quaternion turn{left.axis * std::copysign(turn_share_, left.w), 1.0F};
    now_.orientation = (now_.orientation * turn).normalised();
  }
  return now_;
}

}  // namespace footfall::engine
