#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace footfall::dsp {

inline constexpr float kPi = std::numbers::pi_v<float>;
inline constexpr float kTwoPi = 2.0F * kPi;
inline constexpr float kSpeedOfSoundMPerS = 343.0F;

/// A gain at or below this is silence.
inline constexpr float kSilenceDb = -120.0F;

/// A voice whose level has fallen below this (-100 dB) may stop.
inline constexpr float kInaudible = 1e-5F;
/// No filter or fragment takes longer to fall to 1/e, however low its pitch is moved.
inline constexpr float kLongestRingS = 5.0F;

template <typename Number>
[[nodiscard]] constexpr Number squared(Number x) noexcept {
  return x * x;
}

[[nodiscard]] inline float gain_from_db(float gain_db) noexcept {
  constexpr float kNepersPerDb = std::numbers::ln10_v<float> / 20.0F;
  return gain_db <= kSilenceDb ? 0.0F : std::exp(gain_db * kNepersPerDb);
}

[[nodiscard]] inline float db_from_gain(float gain) noexcept {
  return gain > 0.0F ? std::max(20.0F * std::log10(gain), kSilenceDb) : kSilenceDb;
}

[[nodiscard]] constexpr float radians(float angle_deg) noexcept { return angle_deg * kPi / 180.0F; }
[[nodiscard]] constexpr float degrees(float angle_rad) noexcept { return angle_rad * 180.0F / kPi; }

/// What is left after `elapsed_s` of something that falls to 1/e in `decay_s`.
[[nodiscard]] inline float decay_factor(float elapsed_s, float decay_s) noexcept {
  return decay_s > 0.0F ? std::exp(-elapsed_s / decay_s) : 0.0F;
}

/// Rises from 0 to 1 as `x` does, with no corner at either end.
[[nodiscard]] constexpr float smoothstep(float x) noexcept {
  const float t = std::clamp(x, 0.0F, 1.0F);
  return t * t * (3.0F - 2.0F * t);
}

}  // namespace footfall::dsp
