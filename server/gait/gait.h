#pragma once

#include <optional>

#include "dsp/block.h"
#include "dsp/random.h"
#include "gait/accelerometer.h"
#include "gait/cadence.h"
#include "gait/generated_foot.h"
#include "gait/marker.h"
#include "gait/pacer.h"
#include "gait/sensed_foot.h"
#include "gait/shared_belt.h"
#include "gait/tread.h"
#include "protocol/foot.h"
#include "protocol/geometry.h"

namespace footfall::gait {

/// One walker's feet: whatever its sensors say goes in, and two treads a block come out.
///
/// Everything here is for the audio thread. Give it the messages of a block, in order and each with
/// its `frame` in that block, and then call `advance`.
class Gait {
 public:
  Gait(dsp::Timing timing, dsp::Seed seed) noexcept;

  void load(Foot foot, Load stream, float value, int frame) noexcept;
  void position(Foot foot, Vec3 position_m, int frame) noexcept;
  void acceleration(Foot foot, Vec3 m_per_s2, int frame) noexcept;

  void step(Foot foot, float strength, int frame) noexcept;
  void down(Foot foot, float strength, int frame) noexcept;
  void up(Foot foot, int frame) noexcept;
  void slide(Foot foot, float m_per_s, int frame) noexcept;
  /// The first step lands on `frame`. A cadence of 0 stops.
  void walk(float steps_per_minute, int frame) noexcept;
  void set_style(Style style) noexcept;

  /// Forgets what it has learnt of its sensors.
  void recalibrate() noexcept;

  const Treads& advance() noexcept;

  /// While this holds, `advance` need not be called; `rest` then stands in for the blocks missed.
  [[nodiscard]] bool idle() const noexcept;
  void rest(std::int64_t blocks) noexcept;

  /// Of the last few steps, in steps a minute; 0 once the walker has stopped.
  [[nodiscard]] float cadence() const noexcept;
  /// Where a tracked foot is, while its stream lasts.
  [[nodiscard]] std::optional<Vec3> whereabouts(Foot foot) const noexcept;

 private:
  /// What one foot, or `any`, may wear. Force rules over position, and that over acceleration.
  struct Sensors {
    SensedFoot loads;
    Marker marker;
    Accelerometer accelerometer;
    bool marker_down = false;
    Foot foot = Foot::kLeft;  ///< Whose latest contact they found.
  };

  struct Leg {
    GeneratedFoot generated;
    Footwork work;
    double told_down_s = kLongAgoS;
    double told_up_s = kLongAgoS;
    float slide_m_per_s = 0.0F;
    double slid_s = kLongAgoS;
    float sliding = 0.0F;  ///< Follows `slide_m_per_s` smoothly.
  };

  [[nodiscard]] double time_at(int frame) const noexcept;
  [[nodiscard]] float step_s(double time_s) const noexcept;
  [[nodiscard]] Foot resolve(Foot foot) const noexcept;
  [[nodiscard]] bool feels_force(Foot foot, double time_s) const noexcept;
  [[nodiscard]] bool repeats_down(Foot foot, double time_s) const noexcept;
  void generate(Foot foot, float strength, bool held, double time_s) noexcept;
  void pace_until(double time_s) noexcept;
  void note_landing(Foot foot, double time_s) noexcept;
  void take_sensed(Foot channel, const Footwork& work) noexcept;
  float advance_sensors(Foot channel, double end_s) noexcept;
  void finish_tread(Leg& leg, float force, Tread& tread) noexcept;

  dsp::Timing timing_;
  dsp::Random random_;
  std::int64_t first_frame_ = 0;  ///< Of the block that is being gathered.
  Style style_ = Style::kAuto;
  Pacer pacer_;
  Cadence cadence_;
  Foot last_landed_ = Foot::kRight;

  std::array<Sensors, 3> sensors_;  ///< Left, right and any.
  Ground ground_;
  SharedBelt belt_;
  std::array<Leg, 2> legs_;
  Treads treads_;
};

}  // namespace footfall::gait
