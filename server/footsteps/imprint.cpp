#include "footsteps/imprint.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

/// Under a force that rises more slowly than this, the ground creeps without a sound.
constexpr float kCreepPerS = 0.4F;
/// The foot is leaving once it bears less than this share of its peak. The dip in the middle of a
/// stance stays above it.
constexpr float kLeavingShare = 0.5F;

}  // namespace

Imprint::Imprint(dsp::Timing timing) noexcept : creep_per_block_(kCreepPerS * timing.block_s()) {}

Push Imprint::press(const gait::Tread& tread, float weight) noexcept {
  Push push{.force = weight * tread.force / gait::kOrdinaryStrength,
            .slide_m_per_s = std::abs(tread.slide_m_per_s)};
  if (push.force > borne_) {
    push.load = std::max(push.force - borne_ - creep_per_block_, 0.0F);
    borne_ = push.force;
    lightest_ = kLeavingShare * borne_;
  } else if (push.force < lightest_) {
    push.lift = std::max(lightest_ - push.force - creep_per_block_, 0.0F) / kLeavingShare;
    lightest_ = push.force;
    // What was pressed together loosens as the weight comes off.
    borne_ = lightest_ / kLeavingShare;
  }
  return push;
}

}  // namespace footfall::footsteps
