#include "models/splash.h"

#include <algorithm>

namespace footfall::models {
namespace {

constexpr float kFullDepthM = Fluid::kRowM * Fluid::kRows;
/// A pocket between soft surfaces rings for a cycle or so, and rises as it is squeezed.
constexpr float kPocketQ = 3.0F;
constexpr float kPocketRise = 0.05F;
/// Of a collision at 1 m/s. It brings a step into a full tank to a level near 1.
constexpr float kSplatEnergy = 1e-3F;

}  // namespace

void Splash::Splat::ring_in(Bubbles& bubbles) const noexcept {
  for (const Chirp& formant : impact) bubbles.ring(formant);
  if (bubble) bubbles.add(*bubble);
}

void Splash::begin(const Parameters& parameters, int rows, const Fluid::Leg& leg,
                   dsp::Seed seed) noexcept {
  parameters_ = parameters;
  random_ = dsp::Random(seed);
  fluid_.empty(leg);
  fluid_.pour({}, Fluid::kColumns, rows, random_);
  survey_ = FluidSurvey(rows * Fluid::kRowM);
  splats_.clear();
  first_due_ = end_due_ = 0;
}

Splash::Splat Splash::sound_of(const FluidSurvey::Collision& collision) noexcept {
  // A cluster stands for a ball of drops, whose width goes with the cube root of their number.
  const float width = std::cbrt(static_cast<float>(collision.particles));
  const auto amplitude = [&](float damping_per_s) {
    // Most are shielded or deep. The sign is random, or starts on the grid of blocks would hum.
    const float nearness = random_.uniform(-1.0F, 1.0F);
    return nearness * nearness * nearness * collision.m_per_s * std::sqrt(kSplatEnergy * width) *
           unit_energy_amplitude(damping_per_s);
  };

  Splat splat{.wait_s = random_.uniform(0.0F, Fluid::kFrameS)};
  for (Chirp& formant : splat.impact) {
    const float hz = random_.logarithmic(parameters_.impact_hz) / width;
    const float damping_per_s = dsp::kPi * hz / kPocketQ;
    formant = {hz, damping_per_s, kPocketRise, parameters_.impacts_gain * amplitude(damping_per_s)};
  }
  // Only liquid that lies there can close over air, and the deeper it is the more it can hold.
  if (const float fullness = resting_depth_m() / kFullDepthM; fullness > 0.0F) {
    Bubble& bubble = splat.bubble.emplace();
    bubble.radius_m = random_.logarithmic(parameters_.radius_m) * width * std::cbrt(fullness);
    bubble.rise = parameters_.rise * fullness * random_.uniform();
    bubble.amplitude = amplitude(bubble.damping_per_s());
  }
  return splat;
}

void Splash::advance(float block_s) noexcept {
  if (fluid_.advance(block_s)) {
    splats_.clear();
    for (const FluidSurvey::Collision& collision : survey_.take(fluid_)) {
      splats_.push_back(sound_of(collision));
    }
    std::sort(splats_.begin(), splats_.end(),
              [](const Splat& a, const Splat& b) { return a.wait_s < b.wait_s; });
    end_due_ = 0;
    // A frame can be a block shorter than the mean, and must still have time for its last splat.
    frame_age_s_ = block_s;
  }
  frame_age_s_ += block_s;
  first_due_ = end_due_;
  while (end_due_ < splats_.size() && splats_[end_due_].wait_s < frame_age_s_) ++end_due_;
}

}  // namespace footfall::models
