#include "models/all_pole.h"

namespace footfall::models {

void AllPole::set(const Reflections& reflections) noexcept {
  order_ = reflections.size();
  for (std::size_t stage = 0; stage < order_; ++stage) {
    sines_[stage] = reflections[stage];
    cosines_[stage] = std::sqrt((1.0F - reflections[stage]) * (1.0F + reflections[stage]));
  }
}

void AllPole::stir(dsp::Random& random) noexcept {
  // A lattice's backward errors are uncorrelated, and in this form each has a power of 1.
  for (float& state : std::span(backward_).first(order_)) state = random.normal();
}

void AllPole::process(std::span<float> signal) noexcept {
  for (float& sample : signal) {
    float forward = sample;
    for (std::size_t stage = order_; stage-- > 0;) {
      const float backward = backward_[stage];
      backward_[stage + 1] = sines_[stage] * forward + cosines_[stage] * backward;
      forward = cosines_[stage] * forward - sines_[stage] * backward;
    }
    sample = backward_[0] = forward;
  }
}

}  // namespace footfall::models
