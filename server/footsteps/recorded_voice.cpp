#include "footsteps/recorded_voice.h"

namespace footfall::footsteps {

void RecordedVoice::set(const RecordedRecipe& recipe, const Voicing& voicing) noexcept {
  const std::vector<std::vector<float>>& steps = recipe.takes->steps;
  const int count = static_cast<int>(steps.size());
  const int first = voicing.setting.foot == Foot::kRight && count > 1 ? 1 : 0;
  take_ = steps[first + 2 * voicing.random.index((count - first + 1) / 2)];
  speed_ = voicing.pitch * Takes::kRateHz / sample_rate_hz_;
  colour_.design(voicing.filters, sample_rate_hz_);
}

void RecordedVoice::render(const Excitation& excitation, std::span<float> out) noexcept {
  if (excitation.kick() > 0.0F) {
    gain_ = excitation.kick();
    played_ = 0;
    varispeed_ = {};
  }
  varispeed_.render(
      speed_, [this] { return played_ < take_.size() ? gain_ * take_[played_++] : 0.0F; }, out);
  if (played_ >= take_.size()) gain_ = 0.0F;
  colour_.process(out);
}

}  // namespace footfall::footsteps
