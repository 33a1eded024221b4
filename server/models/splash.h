#pragma once

#include <optional>

#include "models/bubbles.h"
#include "models/fluid_survey.h"

namespace footfall::models {

/// A fluid, and the rules that turn its collisions into sounds (De Sena et al., 2009, 4.3.3).
class Splash {
 public:
  /// Those of one particle. A cluster's are lower and larger, in proportion to its width.
  struct Parameters {
    dsp::Range impact_hz{1500.0F, 7000.0F};
    dsp::Range radius_m{0.0008F, 0.004F};  ///< In a full tank, like the rise.
    float rise = 0.12F;
    float impacts_gain = 0.5F;  ///< Against the bubbles.
  };

  /// The sound of one collision.
  struct Splat {
    float wait_s = 0.0F;  ///< From the start of its frame.
    /// The air that is caught between the two surfaces (4.3.2).
    std::array<Chirp, 2> impact;
    std::optional<Bubble> bubble;

    void ring_in(Bubbles& bubbles) const noexcept;
  };

  /// Starts again, with that many rows of particles at rest in the tank.
  void begin(const Parameters& parameters, int rows, const Fluid::Leg& leg,
             dsp::Seed seed) noexcept;

  /// Moves on by one block. Audio thread.
  void advance(float block_s) noexcept;

  /// What starts to sound in that block.
  [[nodiscard]] std::span<const Splat> splats() const noexcept {
    return {splats_.begin() + first_due_, splats_.begin() + end_due_};
  }

  [[nodiscard]] Fluid& fluid() noexcept { return fluid_; }
  [[nodiscard]] float resting_depth_m() const noexcept { return survey_.resting_depth_m(); }

 private:
  [[nodiscard]] Splat sound_of(const FluidSurvey::Collision& collision) noexcept;

  Fluid fluid_;
  FluidSurvey survey_;
  Parameters parameters_;
  dsp::Random random_;
  dsp::FixedVector<Splat, FluidSurvey::kMostCollisions>
      splats_;  ///< The frame's, in order of time.
  std::size_t first_due_ = 0;
  std::size_t end_due_ = 0;
  float frame_age_s_ = 0.0F;
};

}  // namespace footfall::models
