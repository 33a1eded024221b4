#include "spatial/air.h"

#include "dsp/kernels/gain.h"
#include "dsp/kernels/one_pole.h"
#include "dsp/units.h"

namespace footfall::spatial {
namespace {

constexpr float kAirMatchedHz = 5000.0F;
constexpr float kAirLossDbPerM = 0.044F;  // At that frequency.
constexpr float kFastestPolePerFrame = 1e-4F;
constexpr float kMostAirLossDb = 24.0F;
constexpr float kDopplerLagS = 0.08F;
constexpr float kLongestFlightS = 0.6F;
/// A source that jumps is heard to move at a fifth of the speed of sound, not to squeal.
constexpr float kFastestMach = 0.2F;

}  // namespace

AirAbsorption::AirAbsorption(float sample_rate_hz) noexcept
    : one_minus_cosine_(1.0F - std::cos(dsp::kTwoPi * kAirMatchedHz / sample_rate_hz)) {}

void AirAbsorption::process(float distance_m, std::span<float> signal) noexcept {
  if (distance_m != distance_m_) {
    // A pole at k loses a power ratio of 1 + 2k (1 - cos ω) / (1 - k)², solved here for k.
    const float loss_db = std::min(kAirLossDbPerM * distance_m, kMostAirLossDb);
    const float excess = (dsp::gain_from_db(2.0F * loss_db) - 1.0F) / one_minus_cosine_;
    wanted_keep_ = excess / (excess + 1.0F + std::sqrt(2.0F * excess + 1.0F));
    if (distance_m_ < 0.0F) keep_ = wanted_keep_;
    distance_m_ = distance_m;
  }
  // The pole delays the sound a little, so a sudden change of it would click.
  const float most = kFastestPolePerFrame * signal.size();
  keep_ = std::clamp(wanted_keep_, keep_ - most, keep_ + most);
  if (keep_ > 0.0F) dsp::run_one_pole(1.0F - keep_, keep_, state_, signal);
  state_ = signal.back();
}

Doppler::Doppler(dsp::Timing timing)
    : timing_(timing), line_(static_cast<int>(kLongestFlightS * timing.sample_rate_hz) + 4) {}

void Doppler::process(float distance_m, float depth, std::span<float> signal) noexcept {
  const float flight_s = std::min(distance_m / dsp::kSpeedOfSoundMPerS, kLongestFlightS);
  const float wanted = 2.0F + flight_s * timing_.sample_rate_hz;
  const float from = in_flight() ? delay_frames_ : wanted;
  // A critically damped follower: the pitch bends, and never jumps, at a corner of the path.
  const float urge = (wanted - from) / (kDopplerLagS * timing_.sample_rate_hz);
  mach_ = std::lerp(mach_, depth * std::clamp(urge, -kFastestMach, kFastestMach),
                    std::min(4.0F * timing_.block_s() / kDopplerLagS, 1.0F));
  delay_frames_ = std::clamp(from + mach_ * signal.size(), 2.0F,
                             2.0F + kLongestFlightS * timing_.sample_rate_hz);

  frames_in_flight_ -= signal.size();
  if (dsp::peak(signal) > 0.0F) frames_in_flight_ = 2.0F * kLongestFlightS * timing_.sample_rate_hz;
  line_.write(signal);
  line_.read_gliding({from, delay_frames_}, signal);
}

}  // namespace footfall::spatial
