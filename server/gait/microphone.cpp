#include "gait/microphone.h"

#include <cmath>

#include "gait/footwork.h"

namespace footfall::gait {
namespace {

constexpr float kDecisionS = 0.005F;

/// Of Cook's (2002) follower, e = (1 - b) |x| + b e, whose b is smaller on the way up.
constexpr float kEnvelopeAttackS = 0.0002F;
constexpr float kEnvelopeReleaseS = 0.009F;
/// Takes out what is under 160 Hz: wind, traffic and hum.
constexpr float kRumbleS = 0.001F;

float pole_gain(float time_constant_s, float sample_rate_hz) noexcept {
  return 1.0F - dsp::decay_factor(1.0F / sample_rate_hz, time_constant_s);
}

}  // namespace

Microphone::Microphone(float sample_rate_hz) noexcept
    : sample_rate_hz_(sample_rate_hz),
      rumble_gain_(pole_gain(kRumbleS, sample_rate_hz)),
      attack_gain_(pole_gain(kEnvelopeAttackS, sample_rate_hz)),
      release_gain_(pole_gain(kEnvelopeReleaseS, sample_rate_hz)) {}

std::optional<std::array<float, 2>> Microphone::hear(std::span<const float> frames,
                                                     std::size_t channels,
                                                     float own_peak) noexcept {
  if (channels == 0 || frames.size() < channels) return std::nullopt;
  loudest_ = std::max(loudest_, follow_loudest(frames, channels));
  own_loudest_ = std::max(own_loudest_, own_peak);
  frames_heard_ += static_cast<int>(frames.size() / channels);
  const float elapsed_s = frames_heard_ / sample_rate_hz_;
  if (elapsed_s < kDecisionS) return std::nullopt;

  time_s_ += elapsed_s;
  const bool stepped =
      gate_.add(loudest_, echo_level(loudest_, own_loudest_, elapsed_s), elapsed_s);
  frames_heard_ = 0;
  loudest_ = own_loudest_ = 0.0F;
  if (stepped) {
    side_ = 1 - side_;
    steps_[side_].began_s = time_s_;
  }

  const bool was_down = steps_[0].force + steps_[1].force > 0.0F;
  shape(steps_[side_], gate_.share_of_usual(), elapsed_s);
  shape(steps_[1 - side_], 0.0F, elapsed_s);
  if (!was_down && steps_[side_].force == 0.0F) return std::nullopt;
  return std::array{steps_[0].force, steps_[1].force};
}

float Microphone::follow_loudest(std::span<const float> frames, std::size_t channels) noexcept {
  constexpr float kDigitalSilence = 1e-12F;
  float loudest = 0.0F;
  for (std::size_t index = 0; index < std::min(channels, kMostChannels); ++index) {
    Channel& channel = channels_[index];
    float rumble = channel.rumble.value_or(frames[index]);
    for (std::size_t at = index; at < frames.size(); at += channels) {
      rumble += rumble_gain_ * (frames[at] - rumble);
      const float change = std::abs(frames[at] - rumble) - channel.envelope;
      channel.envelope += (change > 0.0F ? attack_gain_ : release_gain_) * change;
    }
    channel.rumble = rumble;
    if (!std::isfinite(channel.envelope) || channel.envelope < kDigitalSilence) channel = {};
    loudest = std::max(loudest, channel.envelope);
  }
  return loudest;
}

float Microphone::echo_level(float level, float own_peak, float elapsed_s) noexcept {
  // Our sound goes on arriving for as long as the room rings.
  constexpr float kRoomDecayS = 0.12F;
  constexpr float kFootSoundS = 0.05F;
  constexpr float kEchoMemoryS = 1.0F;
  constexpr float kEchoMargin = 3.0F;

  own_level_ = std::max(own_peak, own_level_ * dsp::decay_factor(elapsed_s, kRoomDecayS));
  if (own_level_ < dsp::kInaudible) {
    own_level_ = 0.0F;
    return 0.0F;
  }
  // Past the foot's own sound, what we hear while we play is at most our echo.
  if (time_s_ - steps_[side_].began_s > kFootSoundS) {
    approach(echo_heard_, level * own_level_, elapsed_s, kEchoMemoryS);
    approach(echo_played_, own_level_ * own_level_, elapsed_s, kEchoMemoryS);
  }
  return echo_played_ > 0.0F ? kEchoMargin * own_level_ * echo_heard_ / echo_played_ : 0.0F;
}

/// A click on concrete is over in a moment, but the foot that made it takes time to load and
/// unload.
void Microphone::shape(Step& step, float share, float elapsed_s) const noexcept {
  constexpr float kForceRiseS = 0.08F;
  constexpr float kForceFallS = 0.25F;
  constexpr float kLongestSoundS = 0.45F;
  constexpr float kLiftedForce = 0.02F;

  const auto age_s = static_cast<float>(time_s_ - step.began_s);
  if (age_s > kForceRiseS) {
    const bool over = age_s > kLongestSoundS || share == 0.0F;
    step.level *= dsp::decay_factor(elapsed_s, over ? 0.2F * kForceFallS : kForceFallS);
  }
  if (age_s < kLongestSoundS) {
    // Loudness varies far more than weight does.
    step.level = std::max(step.level, std::min(kOrdinaryStrength * std::cbrt(share), 1.0F));
  }
  if (step.level < kLiftedForce) step.level = 0.0F;
  step.force = std::min(step.level, step.force + step.level * elapsed_s / kForceRiseS);
}

}  // namespace footfall::gait
