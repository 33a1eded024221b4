#include "engine/distractor.h"

namespace footfall::engine {
namespace {

constexpr float kDistractorPitchOct = 0.2F;
constexpr float kDistractorHaste = 1.2F;
/// What it is faster than while the listener stands, or dawdles.
constexpr float kUsualCadence = 100.0F;
constexpr float kSlowestCadence = 50.0F;

}  // namespace

Distractor::Distractor(const Setup& setup)
    : phantom_(setup.timing, setup.seed.child("distractor"), false, kDistractorPitchOct),
      timing_(setup.timing),
      random_(setup.seed.child("distractor's pace")) {
  phantom_.walker().follow(setup.distractor_path);
  phantom_.fader().set_db(protocol::row_of(protocol::Address::kDistractorGain).arguments.fallback);
}

void Distractor::set_mode(protocol::DistractorMode mode) noexcept {
  if (!walking_) frames_to_step_ = 0.0F;
  walking_ = mode != protocol::DistractorMode::kOff;
  // Once it is off, its last step dies away where it was.
  if (!walking_) return;
  placing_ = mode == protocol::DistractorMode::kStatic ? protocol::FootstepsMode::kStatic
                                                       : protocol::FootstepsMode::kCoherent;
}

void Distractor::pace(float listener_cadence) noexcept {
  if (frames_to_step_ < timing_.block_frames) {
    const float strength = gait::kOrdinaryStrength * random_.uniform(0.92F, 1.08F);
    phantom_.walker().act({.address = protocol::Address::kStep, .numbers = {strength}},
                          static_cast<int>(frames_to_step_));
    const float cadence =
        kDistractorHaste * (listener_cadence > kSlowestCadence ? listener_cadence : kUsualCadence);
    frames_to_step_ += timing_.sample_rate_hz * 60.0F / cadence * random_.uniform(0.98F, 1.02F);
  }
  frames_to_step_ -= timing_.block_frames;
}

void Distractor::render(Walker& listener, const Ground& ground, dsp::Ramp gain,
                        const Stage& stage) noexcept {
  if (walking_) {
    phantom_.walker().imitate(listener, ground);
    pace(listener.gait().cadence());
  }
  phantom_.render(ground, placing_, gain, stage);
}

}  // namespace footfall::engine
