#include "models/hunt_crossley.h"

#include <algorithm>

namespace footfall::models {
namespace {

/// Below this μv the losses vanish in rounding, and their first-order terms are exact enough.
constexpr double kNearlyElastic = 1e-4;

}  // namespace

double HuntCrossley::deepest_m(double mass_kg, double speed) const noexcept {
  const double loss = loss_s_per_m * speed;
  const double stored_share =
      loss < kNearlyElastic ? 1.0 : 2.0 * (loss - std::log1p(loss)) / (loss * loss);
  const double stored_j = 0.5 * mass_kg * speed * speed * stored_share;
  return std::pow(stored_j * (exponent + 1.0) / stiffness, 1.0 / (exponent + 1.0));
}

double HuntCrossley::rebound_velocity(double speed) const noexcept {
  const double loss = loss_s_per_m * speed;
  if (loss < kNearlyElastic) return -speed * (1.0 - 2.0 * loss / 3.0);

  // The other root of u - log(1 + u) = constant, by Newton's method on w = log(1 + u). The curve is
  // convex and the first guess lies outside the root, so each step closes in from that side.
  const double constant = loss - std::log1p(loss);
  double w = -std::min(constant + 1.0, 2.0 * loss);
  for (int step = 0; step < 8; ++step) w -= (std::expm1(w) - w - constant) / std::expm1(w);
  return std::expm1(w) / loss_s_per_m;
}

double HuntCrossley::rough_duration_s(double mass_kg, double speed) const noexcept {
  // Hertz's lossless contact lasts 2.94 times as long as its depth takes at full speed.
  constexpr double kHertzRatio = 2.94;
  return kHertzRatio * HuntCrossley{stiffness, exponent, 0.0}.deepest_m(mass_kg, speed) / speed;
}

}  // namespace footfall::models
