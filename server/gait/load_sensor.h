#pragma once

#include <algorithm>
#include <cstdint>

#include "gait/load_range.h"
#include "gait/rest_level.h"
#include "gait/stream_clock.h"

namespace footfall::gait {

/// Finds the contacts in one stream of load, causally, whatever its unit, offset and rate.
class LoadSensor {
 public:
  /// A normalised stream is on our scale already, and its range is not learnt.
  explicit LoadSensor(bool normalised = false) noexcept;

  void add(float value, double time_s) noexcept;
  /// Ends the contact of a stream that has stopped.
  void expire(double time_s) noexcept;
  /// Ends the contact for those who listen. The load stays, and makes no new step.
  void hush() noexcept {
    if (pressed()) state_ = State::kBurdened;
  }

  /// In a contact whose landing was seen.
  [[nodiscard]] bool pressed() const noexcept { return state_ == State::kPressed; }
  /// Neither pressed nor bearing a load that came unheard.
  [[nodiscard]] bool free() const noexcept { return state_ == State::kFree; }
  /// 0 unless pressed. Above the baseline, in the sensor's unit.
  [[nodiscard]] float load() const noexcept {
    return pressed() ? std::max(value_ - rest_.baseline(), 0.0F) : 0.0F;
  }
  /// 0 unless pressed. This sensor's usual step peaks at `kOrdinaryStrength`.
  [[nodiscard]] float force() const noexcept { return pressed() ? force_ : 0.0F; }
  /// Of the latest landing, on the same scale.
  [[nodiscard]] float strength() const noexcept { return strength_; }
  [[nodiscard]] const StreamClock& clock() const noexcept { return clock_; }

 private:
  enum class State : std::uint8_t {
    kFree,
    kPressed,
    kBurdened,  ///< Loaded, but with no landing to be heard.
  };

  void start(float value) noexcept;
  void watch_for_landing(double time_s) noexcept;
  void follow_contact(double time_s) noexcept;
  void begin_contact(State state, double time_s) noexcept;
  [[nodiscard]] float threshold() const noexcept;
  [[nodiscard]] float greatest_sway() const noexcept;
  [[nodiscard]] bool is_first_landing(float load, float rise) const noexcept;

  State state_ = State::kFree;
  StreamClock clock_;
  RestLevel rest_;
  LoadRange range_;
  float value_ = 0.0F;     ///< Lightly smoothed.
  float lagging_ = 0.0F;   ///< Behind `value_` by its rise of the last 40 ms.
  float trailing_ = 0.0F;  ///< The last sample, or in a fast stream the last few.
  float slope_per_s_ = 0.0F;
  float above_s_ = 0.0F;  ///< How long the load has been over the threshold.
  double changed_s_ = kLongAgoS;

  float peak_ = 0.0F;
  float impulse_ = 0.0F;
  float light_s_ = 0.0F;  ///< How long the load has been a small part of its peak.
  float steady_load_ = 0.0F;
  float force_ = 0.0F;
  float strength_ = 0.0F;
};

}  // namespace footfall::gait
