#pragma once

#include <optional>

#include "dsp/block.h"
#include "dsp/random.h"
#include "gait/tread.h"
#include "protocol/foot.h"
#include "protocol/geometry.h"

namespace footfall::gait {

/// The streams of one number that a foot can send.
enum class Load { kGrf, kForce, kHeel, kToe };

/// How generated steps are taken. `kAuto` walks, and runs at a runner's cadence.
enum class Style { kAuto, kWalk, kRun, kTiptoe, kJump };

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

  const Treads& advance() noexcept;

  /// While this holds, `advance` need not be called; `rest` then stands in for the blocks missed.
  [[nodiscard]] bool idle() const noexcept;
  void rest(std::int64_t blocks) noexcept;

  /// Of the last few steps, in steps a minute; 0 once the walker has stopped.
  [[nodiscard]] float cadence() const noexcept;
  /// Where a tracked foot is, while its stream lasts.
  [[nodiscard]] std::optional<Vec3> whereabouts(Foot foot) const noexcept;
};

}  // namespace footfall::gait
