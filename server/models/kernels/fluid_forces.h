#pragma once

#include <array>

#include "models/fluid.h"

namespace footfall::models {

/// A fluid's particles in order of x, so that each one's neighbours lie in a short run.
struct alignas(64) FluidColumns {
  /// Whole vectors on every processor.
  using Column = std::array<float, (Fluid::kMostParticles + 15) / 16 * 16>;

  Column x{};
  Column y{};
  Column velocity_x{};
  Column velocity_y{};
  Column push_x{};  ///< In m/s², from its neighbours and from the solids.
  Column push_y{};
  std::size_t count = 0;
};

namespace sph {

/// Far below water's, which lets the step be long, yet a pool is squeezed by only a few percent.
inline constexpr float kSoundMPerS = 6.0F;
inline constexpr float kViscosity = 0.08F;  // Monaghan's α
/// Keeps a particle at no distance from dividing by nothing.
inline constexpr float kLeastSquareM2 = 1e-3F * Fluid::kSpacingM * Fluid::kSpacingM;

/// The spiky kernel of Desbrun and Gascuel (1996), whose slope keeps close particles apart.
constexpr float spiky(float distance_m) {
  const float closeness = 1.0F - distance_m / Fluid::kReachM;
  return closeness * closeness * closeness;
}

/// A particle and the two rings of six that it reaches in the lattice. Densities are shares of it.
inline constexpr float kRestDensity =
    spiky(0.0F) + 6.0F * (spiky(Fluid::kSpacingM) + spiky(2.0F * Fluid::kRowM));
/// The kernel's slope is this times the square of the closeness.
inline constexpr float kSlopePerM = 3.0F / (Fluid::kReachM * kRestDensity);

/// A solid stands for the lattice that would lie beyond it, as one ghost of this weight, half a row
/// deep. Without it, particles would crowd along the walls to make up their density.
inline constexpr float kGhostWeight =
    2.0F * (spiky(Fluid::kSpacingM) + spiky(2.0F * Fluid::kRowM)) / spiky(Fluid::kRowM);

}  // namespace sph

/// Overwrites the pushes: those of pressure and viscosity, beside the floor, the walls and the leg.
void find_pushes(FluidColumns& particles, const Fluid::Leg& leg) noexcept;

}  // namespace footfall::models
