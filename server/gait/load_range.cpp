#include "gait/load_range.h"

#include <cmath>

#include "dsp/units.h"
#include "gait/footwork.h"

namespace footfall::gait {

LoadRange::LoadRange(bool normalised) noexcept
    : normalised_(normalised),
      usual_(normalised ? kOrdinaryStrength : 0.0F),
      contacts_(normalised ? 1 : 0) {}

void LoadRange::allow_for(float load) noexcept {
  if (!normalised_) usual_ = std::max(usual_, load);
}

void LoadRange::learn(float peak, float impulse) noexcept {
  constexpr float kBriefestLoadS = 0.04F;
  constexpr float kAnotherScale = 3.0F;
  constexpr int kContactsAveraged = 5;

  // A knock or a glitch says nothing of how heavy a step is.
  if (normalised_ || impulse <= kBriefestLoadS * peak) return;
  if (peak > kAnotherScale * usual_) *this = LoadRange(false);
  contacts_ = std::min(contacts_ + 1, kContactsAveraged);
  usual_ += (peak - usual_) / contacts_;
}

float LoadRange::force(float load, float peak, float age_s) const noexcept {
  constexpr float kLoadingS = 0.13F;
  if (normalised_ || load <= 0.0F) return std::clamp(load, 0.0F, kGreatestStrength);
  if (!learnt()) {
    // The peak so far stands in for the range, and an ordinary step's rise for the true one.
    const float risen = std::sin(0.5F * dsp::kPi * std::min(age_s / kLoadingS, 1.0F));
    return kOrdinaryStrength * load / std::max(usual_, peak / std::max(risen, 1e-3F));
  }
  // Above the usual, force is compressed: a jump is five times a step, and the scale ends at two.
  const float share = load / usual_;
  return std::min(kOrdinaryStrength * (share > 1.0F ? std::sqrt(share) : share), kGreatestStrength);
}

float LoadRange::judge_landing(float load_per_s, float period_s) noexcept {
  constexpr float kHalfStrengthPerS = 5.0F;
  constexpr float kLongestTrustedS = 0.006F;

  if (!learnt() || load_per_s <= 0.0F) return kOrdinaryStrength;
  if (normalised_) return 1.3F * load_per_s / (load_per_s + kHalfStrengthPerS);

  // How fast a sensor loads depends on its filters as much as on the foot, so a raw stream's
  // landing is judged against that sensor's usual one.
  if (usual_per_s_ == 0.0F) usual_per_s_ = load_per_s;
  const float ratio = std::clamp(load_per_s / usual_per_s_, 0.1F, 4.0F);
  usual_per_s_ *= std::pow(ratio, 0.25F);
  // In a slow stream, the slope depends as much on where the samples happen to fall.
  const float trust = std::min(kLongestTrustedS / period_s, 1.0F);
  return kOrdinaryStrength * std::pow(ratio, 0.35F * trust);
}

}  // namespace footfall::gait
