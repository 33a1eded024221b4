#pragma once

#include "footsteps/basins.h"
#include "footsteps/voicing.h"

namespace footfall::footsteps {

/// The bubble that a touch traps, and the cloud that follows it (De Sena et al., 2009, 4.2).
class BubblesVoice {
 public:
  BubblesVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : cloud_(timing, seed), energy_(timing), sample_rate_hz_(timing.sample_rate_hz) {}

  void set(const BubblesRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool silent() const noexcept { return energy_.spent() && cloud_.silent(); }

 private:
  models::BubbleCloud cloud_;
  dsp::Filter colour_;
  Energy energy_;
  float sample_rate_hz_;
  float first_bubble_ = 0.0F;
};

/// A foot pressing into a simulated pool. The water is borrowed, so the voice stays small.
class SplashVoice {
 public:
  SplashVoice(dsp::Timing timing, dsp::Seed seed) noexcept
      : bubbles_(timing), random_(seed), sample_rate_hz_(timing.sample_rate_hz) {}

  void set(const SplashRecipe& recipe, const Voicing& voicing) noexcept;
  void render(const Excitation& excitation, std::span<float> out) noexcept;
  [[nodiscard]] bool has_water() const noexcept { return lease_.has_value(); }
  [[nodiscard]] bool silent() const noexcept { return !has_water() && bubbles_.silent(); }

 private:
  [[nodiscard]] Basin* find_basin(const Excitation& excitation) noexcept;

  models::Bubbles bubbles_;
  dsp::Filter colour_;
  SplashRecipe recipe_;
  dsp::Random random_;
  Basins* basins_ = nullptr;
  std::optional<Basins::Lease> lease_;
  float sample_rate_hz_;
};

}  // namespace footfall::footsteps
