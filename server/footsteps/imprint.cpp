#include "footsteps/imprint.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

/// Under a force that rises more slowly than this, the ground creeps without a sound.
constexpr float kCreepPerS = 0.4F;
/// The foot is leaving once it bears less than this share of its peak. The dip in the middle of a
/// stance stays above it.
constexpr float kLeavingShare = 0.5F;
/// Between the lumps of recorded steps on gravel and snow.
constexpr dsp::Range kSurgeS{0.01F, 0.04F};

}  // namespace

Imprint::Imprint(dsp::Timing timing, dsp::Seed seed) noexcept
    : block_s_(timing.block_s()), random_(seed) {}

float Imprint::advance_surge() noexcept {
  if (surge_progress_ >= 1.0F) {
    surge_progress_ = 0.0F;
    surge_s_ = random_.logarithmic(kSurgeS);
    surges_ = {surges_[1], random_.uniform(-2.0F, 2.0F)};
  }
  surge_progress_ += block_s_ / surge_s_;
  return std::lerp(surges_[0], surges_[1], dsp::smoothstep(surge_progress_));
}

Push Imprint::press(const gait::Tread& tread, float weight) noexcept {
  Push push{.force = weight * tread.force / gait::kOrdinaryStrength,
            .slide_m_per_s = std::abs(tread.slide_m_per_s),
            .surge = advance_surge()};
  const float creep = kCreepPerS * block_s_;
  if (push.force > borne_) {
    push.load = std::max(push.force - borne_ - creep, 0.0F);
    borne_ = push.force;
    lightest_ = kLeavingShare * borne_;
  } else if (push.force < lightest_) {
    push.lift = std::max(lightest_ - push.force - creep, 0.0F) / kLeavingShare;
    lightest_ = push.force;
    // What was pressed together loosens as the weight comes off.
    borne_ = lightest_ / kLeavingShare;
  }
  return push;
}

}  // namespace footfall::footsteps
