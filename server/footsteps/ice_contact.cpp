#include "footsteps/ice_contact.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

constexpr float kNewtonsPerKg = 9.81F;
/// An ordinary landing loads the sheet with this share of the body's weight, until the rising force
/// takes over.
constexpr float kOrdinaryBlow = 1.0F;
constexpr float kBlowDecayS = 0.2F;

}  // namespace

float IceContact::advance_load_n(const gait::Tread& tread, float mass_kg) noexcept {
  using enum gait::Touch::Kind;
  blow_ *= dsp::decay_factor(block_s_, kBlowDecayS);
  for (const gait::Touch& touch : tread.touches) {
    if (touch.kind == kUp) blow_ = 0.0F;
    if (touch.kind != kHeelDown && touch.kind != kToeDown) continue;
    // It is the energy of the blow that bends the sheet.
    const float speed = touch.strength / gait::kOrdinaryStrength;
    blow_ = kOrdinaryBlow * speed * speed;
    borne_n_ = 0.0F;
    fracture_.unload();
  }
  return mass_kg * kNewtonsPerKg * std::max(blow_, tread.force / gait::kOrdinaryStrength);
}

std::optional<IceContact::Crack> IceContact::press(const gait::Tread& tread, float mass_kg,
                                                   models::Vec2 at, const Ice& ice,
                                                   models::IceSheet& sheet) noexcept {
  const float load_n = advance_load_n(tread, mass_kg);
  const float strength_n = ice.breaking_load_n * sheet.strength_at(at);

  // Fatigue comes with each new load and not with time, so standing still does no harm.
  const float harmless_n = std::max(borne_n_, ice.endurance * strength_n);
  if (load_n > harmless_n) {
    sheet.weaken(at, ice.fatigue * (load_n - harmless_n) / ice.breaking_load_n);
  }
  borne_n_ = std::max(borne_n_, load_n);

  const std::optional<float> slip = fracture_.advance(load_n, strength_n, block_s_);
  if (!slip) return std::nullopt;
  return Crack{sheet.crack(at, *slip, ice.crack_reach_m),
               std::sqrt(*slip) * load_n / ice.breaking_load_n};
}

}  // namespace footfall::footsteps
