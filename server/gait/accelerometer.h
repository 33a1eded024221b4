#pragma once

#include <optional>

#include "gait/bounce.h"
#include "gait/swing.h"
#include "protocol/geometry.h"

namespace footfall::gait {

/// Finds steps and scrapes in an accelerometer that is worn any way round, on a foot or the body.
/// A foot lies still between its swings. The body never does, and bounces instead.
class Accelerometer {
 public:
  /// One that is not known to be `on_foot` is taken to be on the body until it moves like a foot.
  /// Returns the strength of a step.
  std::optional<float> add(Vec3 m_per_s2, double time_s, bool on_foot) noexcept;

  /// 0 unless the sensor is being dragged along.
  [[nodiscard]] float scrape_m_per_s() const noexcept;

 private:
  void watch_for_rest(float motion, double time_s) noexcept;
  void watch_for_scrape(float motion, float jolt, double time_s) noexcept;
  [[nodiscard]] float body_load(Vec3 m_per_s2) const noexcept;

  StreamClock clock_;
  Vec3 recent_;         ///< Of the last 10 ms.
  Vec3 recent_change_;  ///< How far a steady change leaves `recent_` behind.
  Vec3 smooth_;         ///< With no vibration in it.
  Vec3 gravity_;        ///< As it was when the sensor last lay still.
  Vec3 mean_;
  Swing swing_;
  Bounce bounce_;

  float still_s_ = 0.0F;
  double rested_s_ = kLongAgoS;
  double stepped_s_ = kLongAgoS;
  float peak_motion_ = 0.0F;  ///< Since it rested.
  bool moves_like_foot_ = false;

  float roughness_ = 0.0F;
  float rough_s_ = 0.0F;
};

}  // namespace footfall::gait
