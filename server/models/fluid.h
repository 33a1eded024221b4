#pragma once

#include <cstdint>
#include <span>

#include "dsp/fixed_vector.h"
#include "dsp/random.h"
#include "models/vec2.h"

namespace footfall::models {

/// An upright slice of water in an open tank, by weakly compressible smoothed-particle
/// hydrodynamics (Monaghan, 1994). x runs from the left wall and y up from the floor, in metres.
class Fluid {
 public:
  static constexpr int kColumns = 30;
  static constexpr int kRows = 6;  ///< Of a full tank.
  static constexpr int kMostParticles = kRows * kColumns;
  /// At rest, particles lie in a hexagonal lattice.
  static constexpr float kSpacingM = 0.02F;
  static constexpr float kRowM = 0.866F * kSpacingM;
  static constexpr float kWidthM = kColumns * kSpacingM;
  /// Particles feel each other within this distance.
  static constexpr float kReachM = 2.0F * kSpacingM;
  static constexpr float kFrameS = 1.0F / 60.0F;

  struct Particle {
    Vec2 position;
    Vec2 velocity;
  };

  /// A shaft with a round end, which reaches into the tank from above. It starts clear of it.
  struct Leg {
    static constexpr float kRadiusM = 0.06F;

    Vec2 sole{0.5F * kWidthM, 10.0F};  ///< Its lowest point, which stops at the floor.
    Vec2 velocity;
  };

  /// Takes out every particle, and puts the leg there.
  void empty(const Leg& leg) noexcept;
  /// Adds a block at rest, as far as there is room for it, from its lower left corner.
  void pour(Vec2 corner, int columns, int rows, dsp::Random& random) noexcept;

  /// Returns true when a frame has just been completed. Audio thread.
  bool advance(float elapsed_s) noexcept;

  [[nodiscard]] Leg& leg() noexcept { return leg_; }
  [[nodiscard]] std::span<const Particle> particles() const noexcept { return particles_; }

 private:
  void sort_by_x() noexcept;
  void step() noexcept;

  dsp::FixedVector<Particle, kMostParticles> particles_;
  dsp::FixedVector<std::uint8_t, kMostParticles> by_x_;  ///< Their indices.
  static_assert(kMostParticles <= 256);
  Leg leg_;
  float owed_s_ = 0.0F;
  int step_ = 0;  ///< Within the frame.
};

}  // namespace footfall::models
