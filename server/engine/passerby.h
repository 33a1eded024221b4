#pragma once

#include "engine/walker.h"
#include "soundscape/generator.h"

namespace footfall::engine {

/// Someone else's footsteps, as a sound of a scene.
class Passerby final : public soundscape::Generator {
 public:
  Passerby(dsp::Timing timing, dsp::Seed seed, const footsteps::Surface& surface,
           const footsteps::Shoe& shoe, float steps_per_minute);

  bool render(std::span<float> out) noexcept override;

 private:
  Ground ground_;
  Walker walker_;
};

}  // namespace footfall::engine
