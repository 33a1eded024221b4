#pragma once

#include "footsteps/energy.h"
#include "footsteps/voicing.h"

namespace footfall::footsteps {

/// Cook's (2002) semi-parametric playback: recorded steps in random order. The left foot draws from
/// the odd ones and the right from the even, so none sounds twice running and a limp is kept.
class RecordedVoice {
 public:
  RecordedVoice(dsp::Timing timing, dsp::Seed /*seed*/) noexcept
      : sample_rate_hz_(timing.sample_rate_hz) {}

  void set(const RecordedRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept { return gain_ == 0.0F; }

 private:
  dsp::Filter colour_;
  models::Varispeed varispeed_;
  std::span<const float> take_;
  std::size_t played_ = 0;
  float sample_rate_hz_;
  float speed_ = 1.0F;
  float gain_ = 0.0F;
};

}  // namespace footfall::footsteps
