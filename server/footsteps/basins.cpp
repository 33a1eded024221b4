#include "footsteps/basins.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

using models::Fluid;

// Of an ordinary step.
constexpr float kPlungeMPerS = 1.1F;
constexpr float kShoveMPerS = 0.9F;
constexpr float kWithdrawalMPerS = 1.0F;

constexpr float kFastestLegMPerS = 2.5F;
constexpr float kShoveDecayS = 0.08F;
constexpr float kSweepM = 0.15F;  // To either side of the middle.
/// What the foot threw up has fallen back by then.
constexpr float kCalmAfterS = 0.6F;

}  // namespace

void Basin::fill(const models::Splash::Parameters& sound, float depth_m, bool landing,
                 dsp::Seed seed) noexcept {
  const int rows =
      std::clamp(static_cast<int>(std::lround(depth_m / Fluid::kRowM)), 1, Fluid::kRows);
  surface_m_ = rows * Fluid::kRowM;
  splash_.begin(sound, rows, {.sole = {0.5F * Fluid::kWidthM, landing ? surface_m_ : 0.0F}}, seed);
  rise_left_m_ = shove_m_per_s_ = sweep_m_per_s_ = 0.0F;
  direction_ = 1.0F;
  calm_in_s_ = kCalmAfterS;
}

void Basin::stir(const Excitation& excitation) noexcept {
  if (!excitation.any()) return;
  calm_in_s_ = kCalmAfterS;
  Fluid::Leg& leg = splash_.fluid().leg();
  // A step may begin on the toe, with the foot still above the water.
  const float plunge = std::max({excitation.heel, excitation.toe, excitation.slide});
  if (plunge > 0.0F) leg.velocity.y = -std::min(kPlungeMPerS * plunge, kFastestLegMPerS);
  shove_m_per_s_ += kShoveMPerS * excitation.toe;
  sweep_m_per_s_ = excitation.slide;
  rise_left_m_ += excitation.flow * (surface_m_ + Fluid::Leg::kRadiusM);
}

void Basin::advance(float block_s) noexcept {
  Fluid::Leg& leg = splash_.fluid().leg();
  const float aside_m = leg.sole.x - 0.5F * Fluid::kWidthM;
  if (aside_m * direction_ > kSweepM) direction_ = -direction_;
  leg.velocity.x = direction_ * std::min(shove_m_per_s_ + sweep_m_per_s_, kFastestLegMPerS);
  shove_m_per_s_ *= dsp::decay_factor(block_s, kShoveDecayS);
  sweep_m_per_s_ = 0.0F;

  const float rise_m = std::min(rise_left_m_, kWithdrawalMPerS * block_s);
  rise_left_m_ -= rise_m;
  if (rise_m > 0.0F || leg.velocity.y > 0.0F) leg.velocity.y = rise_m / block_s;

  splash_.advance(block_s);
  calm_in_s_ -= block_s;
}

std::optional<Basins::Lease> Basins::lease() noexcept {
  for (std::size_t index = 0; index < basins_.size(); ++index) {
    if (!basins_[index].in_use()) return Lease{index, ++lease_numbers_[index]};
  }
  return std::nullopt;
}

Basin* Basins::find(Lease lease) noexcept {
  return lease_numbers_[lease.index] == lease.number ? &basins_[lease.index] : nullptr;
}

void Basins::advance() noexcept {
  for (std::size_t index = 0; index < basins_.size(); ++index) {
    if (!basins_[index].in_use()) continue;
    basins_[index].advance(block_s_);
    if (!basins_[index].in_use()) ++lease_numbers_[index];
  }
}

}  // namespace footfall::footsteps
