#include "gait/accelerometer.h"

#include <cmath>

namespace footfall::gait {
namespace {

// Accelerations here are in m/s².
constexpr float kGravity = 9.81F;
constexpr float kScrapeProofS = 0.15F;

}  // namespace

std::optional<float> Accelerometer::add(Vec3 m_per_s2, double time_s, bool on_foot) noexcept {
  constexpr float kJoltS = 0.01F;
  constexpr float kVibrationS = 0.03F;
  constexpr float kPostureS = 2.0F;

  if (!std::isfinite(length(m_per_s2))) return std::nullopt;
  if (!clock_.live(time_s)) {
    recent_ = smooth_ = gravity_ = mean_ = m_per_s2;
    roughness_ = rough_s_ = 0.0F;
    swing_.cancel();
  }
  clock_.tick(time_s);
  const float period_s = clock_.period_s();
  approach(recent_, m_per_s2, period_s, kJoltS);
  approach(recent_change_, m_per_s2 - recent_, period_s, kJoltS);
  approach(smooth_, m_per_s2, period_s, kVibrationS);
  approach(mean_, m_per_s2, period_s, kPostureS);
  const float jolt = length(m_per_s2 - recent_ - recent_change_);
  const float motion = length(smooth_ - gravity_);

  watch_for_rest(motion, time_s);
  watch_for_scrape(motion, jolt, time_s);
  std::optional<float> strength = swing_.add(motion, jolt, time_s);
  const bool bounced = bounce_.add(body_load(m_per_s2), period_s, time_s);
  if (!on_foot && !moves_like_foot_) {
    strength =
        bounced && scrape_m_per_s() == 0.0F ? std::optional(bounce_.strength()) : std::nullopt;
  }
  if (strength) stepped_s_ = time_s;
  return strength;
}

/// Some phones take gravity out. The bounce is then in some mixture of their axes.
float Accelerometer::body_load(Vec3 m_per_s2) const noexcept {
  if (length(mean_) > 0.4F * kGravity) return length(m_per_s2) / kGravity;
  return 1.0F + (m_per_s2.x + m_per_s2.y + m_per_s2.z) / kGravity;
}

void Accelerometer::watch_for_rest(float motion, double time_s) noexcept {
  constexpr float kStill = 0.6F;
  constexpr float kStillProofS = 0.06F;
  constexpr float kSameAngle = 3.0F;
  constexpr float kNewAngleProofS = 0.3F;
  constexpr float kFootMotion = 18.0F;
  constexpr float kLongestSwingS = 1.3F;

  still_s_ = length(recent_ - smooth_) < kStill ? still_s_ + clock_.period_s() : 0.0F;
  peak_motion_ = std::max(peak_motion_, motion);
  const double unrest_s = time_s - rested_s_;
  if (unrest_s > 3.0F * kLongestSwingS) moves_like_foot_ = false;
  if (still_s_ < (motion < kSameAngle ? kStillProofS : kNewAngleProofS)) return;

  if (unrest_s < kLongestSwingS && peak_motion_ > kFootMotion) moves_like_foot_ = true;
  approach(gravity_, smooth_, clock_.period_s(), 0.1F);
  rested_s_ = time_s;
  peak_motion_ = 0.0F;
  // Half way through a slow swing, too, a foot coasts for a moment.
  if (still_s_ > 3.0F * kStillProofS || time_s - stepped_s_ < 0.6) swing_.cancel();
}

/// A scrape is vibration that lasts, in a sensor that is otherwise hardly moving.
void Accelerometer::watch_for_scrape(float motion, float jolt, double time_s) noexcept {
  constexpr float kRough = 0.7F;
  constexpr float kLeastSwing = 5.0F;
  constexpr float kRingingS = 0.4F;

  approach(roughness_, jolt, clock_.period_s(), 0.04F);
  const bool scraping =
      roughness_ > kRough && motion < kLeastSwing && time_s - stepped_s_ > kRingingS;
  rough_s_ = scraping ? rough_s_ + clock_.period_s() : 0.0F;
  if (rough_s_ > kScrapeProofS) swing_.cancel();
}

float Accelerometer::scrape_m_per_s() const noexcept {
  // With no gyroscope the true speed is unknown, but a faster scrape shakes the foot more.
  constexpr float kSpeedPerRoughnessS = 0.3F;
  return rough_s_ > kScrapeProofS ? std::min(kSpeedPerRoughnessS * roughness_, 1.5F) : 0.0F;
}

}  // namespace footfall::gait
