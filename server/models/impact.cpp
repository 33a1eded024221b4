#include "models/impact.h"

#include <algorithm>

namespace footfall::models {

void Impact::strike(const Blow& blow) noexcept {
  if (!(blow.speed > 0.0)) return;
  blow_ = blow;
  velocity_ = blow.speed;
  mobility_ = 1.0 / blow.mass_kg + resonator_.mobility();
  // A resonator only ever softens the blow, so the wall's figures are its limits.
  deepest_m_ = blow.law.deepest_m(blow.mass_kg, blow.speed);
  rebound_velocity_ = blow.law.rebound_velocity(blow.speed);
  contact_ = {};
  absorbed_j_ = 0.0;
  // Where the rate cannot resolve it, a contact may never part.
  constexpr double kLongestContactS = 2.0;
  frames_left_ = static_cast<int>(kLongestContactS / frame_s_);
  touching_ = true;
}

double Impact::correct(Contact& next, double approach) noexcept {
  if (next.compression_m > deepest_m_) {
    next.compression_m = deepest_m_;
    next.force_n = blow_.law.force_n(deepest_m_, next.velocity);
  }
  const bool parting = !(next.compression_m > 0.0);
  if (parting && resonator_.mobility() == 0.0F) next.velocity = rebound_velocity_;

  // An impulse J takes J v - J² w / 2 from the bodies. Their energy can rise above what they came
  // with only if the sum of that goes negative, which bounds J from above. A contact never pulls.
  const double most = (approach + std::sqrt(approach * approach + 2.0 * mobility_ * absorbed_j_));
  const double wanted = approach - next.velocity;
  const double change = parting && resonator_.mobility() == 0.0F ? wanted : std::max(0.0, wanted);
  const double impulse = std::min(most, change) / mobility_;
  absorbed_j_ = std::max(0.0, absorbed_j_ + impulse * (approach - 0.5 * impulse * mobility_));
  // A force that turns the blow round within a frame would only grow from frame to frame.
  const double hardest_n = 8.0 * (blow_.speed + std::abs(approach)) / (mobility_ * frame_s_);
  next.force_n = std::clamp(next.force_n, -hardest_n, hardest_n);
  return impulse;
}

double Impact::press() noexcept {
  const double approach = contact_.velocity = velocity_ - resonator_.contact_velocity();
  Contact next = integrate(parameters_.integrator, blow_.law, mobility_, frame_s_, contact_);
  const double impulse =
      parameters_.corrected ? correct(next, approach) : (approach - next.velocity) / mobility_;
  contact_ = next;
  velocity_ -= impulse / blow_.mass_kg;
  // A ringing surface can part from the mass for a moment while the mass still comes on.
  const bool leaving = velocity_ <= 0.0 || next.compression_m < -deepest_m_;
  touching_ = (next.compression_m > 0.0 || !leaving) && --frames_left_ > 0;
  return impulse;
}

void Impact::render(std::span<float> out) noexcept {
  std::size_t frame = 0;
  for (; touching_ && frame < out.size(); ++frame) {
    const auto impulse = static_cast<float>(press());
    out[frame] +=
        resonator_.step(impulse) + parameters_.click * impulse / static_cast<float>(frame_s_);
  }
  resonator_.ring(out.subspan(frame));
}

}  // namespace footfall::models
