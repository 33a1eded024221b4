#include "gait/step_shape.h"

#include "gait/cadence.h"
#include "gait/footwork.h"

namespace footfall::gait {
namespace {

/// One style's force curve, with times as shares of the stance and forces as shares of the peak.
/// A walk has two humps and a run has one (Nilsson and Thorstensson, 1989).
struct Manner {
  dsp::FixedVector<StepShape::Knot, 4> knots;
  float stance_steps;  ///< Above 1, both feet are down at times; below, neither is.
  dsp::Range stance_s;
  float impact;  ///< The strength of the touch, as a share of what was asked for.
  float peak;
  float roll;  ///< As a share of the stance; 0 lands on the forefoot.
};

Manner manner_of(Style style) noexcept {
  switch (style) {
    case Style::kRun:
      return {{{0.4F, 1.0F}, {1.0F, 0.0F}}, 0.7F, {0.12F, 0.32F}, 1.0F, 1.0F, 0.16F};
    case Style::kTiptoe:
      return {{{0.35F, 1.0F}, {0.7F, 0.95F}, {1.0F, 0.0F}}, 1.1F, {0.2F, 0.9F}, 0.45F, 0.75F, 0.0F};
    case Style::kJump:
      return {{{0.12F, 1.0F}, {0.45F, 0.4F}, {0.75F, 0.5F}, {1.0F, 0.0F}},
              0.6F,
              {0.2F, 0.5F},
              1.9F,
              1.9F,
              0.0F};
    default:
      return {{{0.22F, 1.0F}, {0.48F, 0.7F}, {0.76F, 0.97F}, {1.0F, 0.0F}},
              1.2F,
              {0.25F, 0.9F},
              1.0F,
              1.0F,
              0.135F};
  }
}

}  // namespace

float StepShape::force_at(float time_s) const noexcept {
  if (time_s <= 0.0F) return 0.0F;
  // A foot meets the ground at speed, so the force starts at its steepest.
  if (time_s < knots[0].time_s) {
    return knots[0].force * std::sin(0.5F * dsp::kPi * time_s / knots[0].time_s);
  }
  for (std::size_t index = 1; index < knots.size(); ++index) {
    const Knot& from = knots[index - 1];
    const Knot& to = knots[index];
    if (time_s >= to.time_s) continue;
    const float progress = (time_s - from.time_s) / (to.time_s - from.time_s);
    return std::lerp(from.force, to.force, dsp::smoothstep(progress));
  }
  return knots[knots.size() - 1].force;
}

StepShape draw_step(const StepPlan& plan, dsp::Random& random) noexcept {
  constexpr float kLongestStanceStrides = 0.68F;
  constexpr float kRunningEffort = 1.35F;
  constexpr float kStandingShare = 0.8F;

  const bool runs = plan.style == Style::kAuto && plan.step_s < kRunningStepS;
  Manner manner = manner_of(runs ? Style::kRun : plan.style);
  // A quick cadence brings its own effort. A run that is asked for lands hard at any.
  if (plan.style == Style::kRun && plan.step_s >= kRunningStepS) {
    manner.impact = manner.peak = kRunningEffort;
  }
  const float wanted_s =
      std::min(manner.stance_steps * plan.step_s, kLongestStanceStrides * plan.stride_s);
  const float stance_s = std::clamp(wanted_s, manner.stance_s.low, manner.stance_s.high) *
                         random.uniform(0.97F, 1.03F);
  const float peak = std::min(manner.peak * plan.strength, kGreatestStrength);

  StepShape shape{.strength = std::min(manner.impact * plan.strength, kGreatestStrength)};
  for (const StepShape::Knot& knot : manner.knots) {
    const float variation = shape.knots.empty() ? 1.0F : random.uniform(0.94F, 1.03F);
    shape.knots.push_back({knot.time_s * stance_s, knot.force * peak * variation});
    if (plan.held) break;
  }
  if (plan.held) {
    shape.knots.push_back({0.55F * stance_s, kStandingShare * std::min(peak, plan.strength)});
  }
  if (manner.roll > 0.0F) shape.roll_s = manner.roll * stance_s * random.uniform(0.88F, 1.12F);
  return shape;
}

}  // namespace footfall::gait
