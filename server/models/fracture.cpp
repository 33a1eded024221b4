#include "models/fracture.h"

#include <algorithm>

namespace footfall::models {
namespace {

constexpr float kShedByLargestSlip = 0.25F;  // A share of the load.
constexpr dsp::Range kToughness{1.0F, 1.2F};
/// Between the cracks of a burst, as in recorded steps on ice.
constexpr float kMeanSlipWaitS = 0.009F;

}  // namespace

std::optional<float> Fracture::advance(float load_n, float strength_n, float block_s) noexcept {
  wait_s_ = std::max(wait_s_ - block_s, 0.0F);
  if (wait_s_ > 0.0F || load_n - shed_n_ <= strength_n * toughness_) return std::nullopt;

  const float inverse_root = random_.uniform(1.0F, 1.0F / std::sqrt(kLeastSlip));
  const float size = 1.0F / (inverse_root * inverse_root);
  shed_n_ += kShedByLargestSlip * size * load_n;
  toughness_ = random_.uniform(kToughness);
  wait_s_ = kMeanSlipWaitS * random_.exponential();
  return size;
}

}  // namespace footfall::models
