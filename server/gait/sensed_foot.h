#pragma once

#include <array>

#include "gait/footwork.h"
#include "gait/load_sensor.h"

namespace footfall::gait {

/// The streams of one number that a foot can send.
enum class Load { kGrf, kForce, kHeel, kToe };

/// Joins one foot's load sensors into contacts and one smooth force. The whole foot's force rules
/// where there is one, and the heel and toe then tell only how the foot rolls.
class SensedFoot {
 public:
  /// A raw sensor's usual step is made an ordinary one, and `effort` says how much harder it is.
  void add(Load stream, float value, double time_s, float effort, Footwork& work) noexcept;

  /// Adds the touches due before `time_s`, the end of a block, and returns the force then.
  float advance(double time_s, float block_s, Footwork& work) noexcept;

  /// Lifts the foot, and keeps it up until its load has gone.
  void hush() noexcept {
    for (LoadSensor& each : sensors_) each.hush();
  }

  [[nodiscard]] double landed_s() const noexcept { return landed_s_; }
  [[nodiscard]] bool idle() const noexcept { return !down_ && force_ == 0.0F; }
  [[nodiscard]] bool live(double time_s) const noexcept;

 private:
  [[nodiscard]] const LoadSensor& sensor(Load stream) const noexcept {
    return sensors_[static_cast<std::size_t>(stream)];
  }
  [[nodiscard]] const LoadSensor* whole_foot(double time_s) const noexcept;
  [[nodiscard]] bool has_toe(double time_s) const noexcept;
  void update(double time_s, Footwork& work) noexcept;
  void land(const LoadSensor& first, double time_s, Footwork& work) noexcept;
  void roll(double time_s, Footwork& work) noexcept;
  void aim(float force, float period_s) noexcept;

  std::array<LoadSensor, 4> sensors_{LoadSensor(true), LoadSensor(), LoadSensor(), LoadSensor()};
  float next_effort_ = 1.0F;

  bool down_ = false;
  bool rolled_ = false;
  double landed_s_ = kLongAgoS;
  double pressed_s_ = kLongAgoS;
  float effort_ = 1.0F;
  float strength_ = 0.0F;

  // A straight line runs from each sample to the next, and a pole rounds its corners.
  float target_ = 0.0F;
  float line_ = 0.0F;
  float slope_per_s_ = 0.0F;
  float period_s_ = 0.0F;
  float force_ = 0.0F;
};

}  // namespace footfall::gait
