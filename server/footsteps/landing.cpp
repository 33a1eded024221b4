#include "footsteps/landing.h"

namespace footfall::footsteps {
namespace {

constexpr double kOrdinaryLandingMPerS = 0.5;
constexpr double kSurfaceExponent = 1.5;
/// Two springs of different exponents are one only near some force.
constexpr double kMatchedForceN = 100.0;

models::Impact::Blow ordinary_blow(const Sole& sole, double surface_stiffness, double mass_kg) {
  models::HuntCrossley law = sole.law;
  const double give_m = std::pow(kMatchedForceN / law.stiffness, 1.0 / law.exponent) +
                        std::pow(kMatchedForceN / surface_stiffness, 1.0 / kSurfaceExponent);
  law.stiffness = kMatchedForceN / std::pow(give_m, law.exponent);
  return {law, sole.mass_kg * mass_kg / kOrdinaryMassKg, kOrdinaryLandingMPerS};
}

double duration_of(const models::Impact::Blow& blow) {
  return blow.law.rough_duration_s(blow.mass_kg, blow.speed);
}

}  // namespace

Landing::Landing(const Sole& sole, float surface_stiffness, float walker_mass_kg) noexcept
    : ordinary_(ordinary_blow(sole, surface_stiffness, walker_mass_kg)) {
  const double leather_s = duration_of(ordinary_blow({}, surface_stiffness, kOrdinaryMassKg));
  hardness_oct_ = static_cast<float>(std::log2(leather_s / duration_of(ordinary_)));
}

models::Impact::Blow Landing::blow(float strength) const noexcept {
  return {ordinary_.law, ordinary_.mass_kg, ordinary_.speed * strength};
}

float firmness(float surface_stiffness) noexcept {
  constexpr float kSoftDecades = 5.0F;
  constexpr float kFirmDecades = 8.5F;
  return dsp::smoothstep((std::log10(surface_stiffness) - kSoftDecades) /
                         (kFirmDecades - kSoftDecades));
}

}  // namespace footfall::footsteps
