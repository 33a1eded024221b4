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

  using Index = std::uint8_t;

  /// Takes out every particle, and puts the leg there.
  void empty(const Leg& leg) noexcept;
  /// Adds a block at rest, as far as there is room for it, from its lower left corner.
  void pour(Vec2 corner, int columns, int rows, dsp::Random& random) noexcept;

  /// Does the share of a frame's work that belongs to `elapsed_s`, so that every block of audio
  /// bears the same load. Returns true when a frame has just been completed. Audio thread.
  bool advance(float elapsed_s) noexcept;

  [[nodiscard]] Leg& leg() noexcept { return leg_; }
  [[nodiscard]] std::span<const Particle> particles() const noexcept { return particles_; }
  [[nodiscard]] std::span<const Index> neighbours_of(std::size_t index) const noexcept {
    return std::span(surroundings_[index].neighbours).first(surroundings_[index].count);
  }

 private:
  static constexpr int kCellsASide = 16;
  static constexpr Index kNobody = 255;
  static_assert(kMostParticles <= kNobody);

  /// What a particle feels in the present step.
  struct Surroundings {
    std::array<Index, 32> neighbours{};
    std::size_t count = 0;
    float pressure = 0.0F;  ///< Over the square of the density.
    Vec2 acceleration;
  };

  void sort_into_cells() noexcept;
  void find_pressure(std::size_t index) noexcept;
  void find_acceleration(std::size_t index) noexcept;
  void move() noexcept;

  dsp::FixedVector<Particle, kMostParticles> particles_;
  std::array<Surroundings, kMostParticles> surroundings_;
  /// The particles of each cell, as a linked list.
  std::array<std::array<Index, kCellsASide>, kCellsASide> first_in_cell_{};
  std::array<Index, kMostParticles> next_in_cell_{};
  Leg leg_;
  float tasks_owed_ = 0.0F;  ///< A step has two for each particle.
  std::size_t task_ = 0;
  int step_ = 0;  ///< Within the frame.
};

}  // namespace footfall::models
