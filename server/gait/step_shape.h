#pragma once

#include <optional>

#include "dsp/fixed_vector.h"
#include "dsp/random.h"

namespace footfall::gait {

/// How generated steps are taken. `kAuto` walks, and runs at a runner's cadence.
enum class Style { kAuto, kWalk, kRun, kTiptoe, kJump };

/// The vertical ground reaction force of one contact, for a step that no sensor measured.
struct StepShape {
  struct Knot {
    float time_s = 0.0F;
    float force = 0.0F;
  };

  /// The curve's turning points after the landing. A held step stays at the last.
  dsp::FixedVector<Knot, 4> knots;
  float strength = 0.0F;
  std::optional<float> roll_s;  ///< None for a landing on the forefoot.

  [[nodiscard]] float force_at(float time_s) const noexcept;
  [[nodiscard]] float length_s() const noexcept { return knots[knots.size() - 1].time_s; }
  [[nodiscard]] bool held() const noexcept { return knots[knots.size() - 1].force > 0.0F; }
};

/// What the shape of a step depends on.
struct StepPlan {
  Style style = Style::kAuto;
  float strength = 0.0F;
  float step_s = 0.0F;    ///< From one foot's landing to the other's.
  float stride_s = 0.0F;  ///< Since this foot last landed.
  bool held = false;      ///< The foot stays down until it is lifted.
};

[[nodiscard]] StepShape draw_step(const StepPlan& plan, dsp::Random& random) noexcept;

}  // namespace footfall::gait
