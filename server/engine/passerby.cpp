#include "engine/passerby.h"

#include <algorithm>

#include "dsp/kernels/gain.h"

namespace footfall::engine {

Passerby::Passerby(dsp::Timing timing, dsp::Seed seed, const footsteps::Surface& surface,
                   const footsteps::Shoe& shoe, float steps_per_minute)
    : walker_(timing, seed, dsp::Random(seed).uniform(-0.2F, 0.2F)) {
  ground_.surfaces[0] = std::make_unique<footsteps::Surface>(surface);
  ground_.shoes[0] = std::make_unique<footsteps::Shoe>(shoe);
  walker_.gait().walk(steps_per_minute, 0);
}

bool Passerby::render(std::span<float> out) noexcept {
  walker_.render(ground_);
  std::fill(out.begin(), out.end(), 0.0F);
  bool sounded = false;
  for (const dsp::Block* foot : walker_.sounds()) {
    if (foot != nullptr) dsp::add_scaled(foot->first(out.size()), {1.0F}, out);
    sounded |= foot != nullptr;
  }
  return sounded;
}

}  // namespace footfall::engine
