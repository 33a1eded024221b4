#include "analysis/resynthesis.h"

#include "dsp/denormals.h"
#include "footsteps/step.h"

namespace footfall::analysis {

Series play_step(const footsteps::Surface& surface, dsp::Seed seed, double length_s) {
  constexpr dsp::Timing kTiming{kResynthesisRateHz};
  const dsp::FlushDenormals flush;
  const footsteps::Shoe shoe;
  const auto step = std::make_unique<footsteps::Step>();
  step->begin(kTiming, seed, {&surface, &shoe}, 1.0F);
  step->touch({.strength = gait::kOrdinaryStrength});

  Series sound(static_cast<std::size_t>(length_s / kTiming.block_s() + 1.0) * kTiming.block_frames);
  for (std::size_t frame = 0; frame < sound.size(); frame += kTiming.block_frames) {
    step->render({}, std::span(sound).subspan(frame, kTiming.block_frames));
  }
  return sound;
}

Spectrum played_spectrum(const footsteps::Surface& surface, double length_s) {
  constexpr std::uint64_t kSteps = 24;
  Spectrum spectrum(kResynthesisRateHz);
  for (std::uint64_t step = 0; step < kSteps; ++step) {
    spectrum.add(play_step(surface, dsp::Seed{}.child(step), length_s));
  }
  return spectrum;
}

}  // namespace footfall::analysis
