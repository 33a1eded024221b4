#include "models/kernels/fluid_forces.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "models/kernels/fluid_forces.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::models::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using dsp::HWY_NAMESPACE::all;
using dsp::HWY_NAMESPACE::BlockLanes;
using dsp::HWY_NAMESPACE::kLaneCount;
using dsp::HWY_NAMESPACE::Lanes;

// A vector of particles lies in the lanes, and meets one at a time all that may be within reach.

HWY_INLINE Lanes load_column(const FluidColumns::Column& column, std::size_t first) {
  return hn::Load(BlockLanes(), &column[first]);
}

/// The processor's estimate, and one step of Newton's method.
HWY_INLINE Lanes inverse_root(Lanes square) {
  const Lanes guess = hn::ApproximateReciprocalSqrt(square);
  return guess * hn::NegMulAdd(all(0.5F) * square, guess * guess, all(1.5F));
}

/// From 1 at no distance to 0 at the end of the kernel's reach, and beyond it.
HWY_INLINE Lanes closeness_at(Lanes distance_m) {
  return hn::Max(hn::NegMulAdd(distance_m, all(1.0F / Fluid::kReachM), all(1.0F)), all(0.0F));
}

struct GhostLanes {
  Lanes closeness;
  Lanes normal_x;
  Lanes normal_y;
};

/// Of the floor, the nearer wall and the leg.
HWY_INLINE std::array<GhostLanes, 3> ghosts_at(Lanes x, Lanes y, const Fluid::Leg& leg) {
  const Lanes depth_m = all(0.5F * Fluid::kRowM);
  const Lanes radius_m = all(Fluid::Leg::kRadiusM);
  const Lanes to_right_m = all(Fluid::kWidthM) - x;
  const Lanes from_leg_x = x - all(leg.sole.x);
  const Lanes from_leg_y = hn::Min(y - all(leg.sole.y) - radius_m, all(0.0F));
  const Lanes from_leg_m =
      hn::Max(hn::Sqrt(hn::MulAdd(from_leg_x, from_leg_x, from_leg_y * from_leg_y)), radius_m);
  return {{{closeness_at(y + depth_m), all(0.0F), all(1.0F)},
           {closeness_at(hn::Min(x, to_right_m) + depth_m),
            hn::IfThenElse(hn::Lt(x, to_right_m), all(1.0F), all(-1.0F)), all(0.0F)},
           {closeness_at(from_leg_m - radius_m + depth_m), from_leg_x / from_leg_m,
            from_leg_y / from_leg_m}}};
}

/// The particles whose x is within reach of a vector's.
struct NearbyRun {
  std::size_t begin = 0;
  std::size_t end = 0;

  HWY_INLINE void move_to(const FluidColumns& particles, std::size_t first) {
    const float last_x = particles.x[std::min(first + kLaneCount, particles.count) - 1];
    while (particles.x[begin] < particles.x[first] - Fluid::kReachM) ++begin;
    while (end < particles.count && particles.x[end] <= last_x + Fluid::kReachM) ++end;
  }
};

/// Over the square of the density.
HWY_INLINE Lanes pressures_of(const FluidColumns& particles, std::size_t first, NearbyRun run,
                              const Fluid::Leg& leg) {
  const Lanes x = load_column(particles.x, first);
  const Lanes y = load_column(particles.y, first);
  Lanes density = all(0.0F);
  for (std::size_t other = run.begin; other < run.end; ++other) {
    const Lanes apart_x = x - all(particles.x[other]);
    const Lanes apart_y = y - all(particles.y[other]);
    const Lanes square_m2 = hn::MulAdd(apart_x, apart_x, hn::MulAdd(apart_y, apart_y, all(1e-20F)));
    const Lanes closeness = closeness_at(square_m2 * inverse_root(square_m2));
    density = hn::MulAdd(closeness * closeness, closeness, density);
  }
  for (const GhostLanes& ghost : ghosts_at(x, y, leg)) {
    density = hn::MulAdd(ghost.closeness * ghost.closeness,
                         ghost.closeness * all(sph::kGhostWeight), density);
  }
  // Water bears no tension here, so it parts into drops.
  density = hn::Max(density * all(1.0F / sph::kRestDensity), all(1.0F));
  return all(sph::kSoundMPerS * sph::kSoundMPerS) * (density - all(1.0F)) / (density * density);
}

HWY_INLINE void push_vector(FluidColumns& particles, const FluidColumns::Column& pressures,
                            std::size_t first, NearbyRun run, const Fluid::Leg& leg) {
  const Lanes x = load_column(particles.x, first);
  const Lanes y = load_column(particles.y, first);
  const Lanes velocity_x = load_column(particles.velocity_x, first);
  const Lanes velocity_y = load_column(particles.velocity_y, first);
  const Lanes pressure = load_column(pressures, first);
  const Lanes stickiness = all(sph::kViscosity * sph::kSoundMPerS * Fluid::kReachM);
  Lanes push_x = all(0.0F);
  Lanes push_y = all(0.0F);
  for (std::size_t other = run.begin; other < run.end; ++other) {
    const Lanes apart_x = x - all(particles.x[other]);
    const Lanes apart_y = y - all(particles.y[other]);
    const Lanes square_m2 = hn::MulAdd(apart_x, apart_x, apart_y * apart_y);
    const Lanes inverse_m = inverse_root(square_m2 + all(sph::kLeastSquareM2));
    const Lanes closing = hn::MulAdd(all(particles.velocity_x[other]) - velocity_x, apart_x,
                                     (all(particles.velocity_y[other]) - velocity_y) * apart_y);
    const Lanes stress =
        hn::MulAdd(stickiness * closing, inverse_m * inverse_m, pressure + all(pressures[other]));
    const Lanes closeness = closeness_at(square_m2 * inverse_m);
    const Lanes push = stress * inverse_m * (closeness * closeness);
    push_x = hn::MulAdd(apart_x, push, push_x);
    push_y = hn::MulAdd(apart_y, push, push_y);
  }
  for (const GhostLanes& ghost : ghosts_at(x, y, leg)) {
    const Lanes push = pressure * all(sph::kGhostWeight) * ghost.closeness * ghost.closeness;
    push_x = hn::MulAdd(ghost.normal_x, push, push_x);
    push_y = hn::MulAdd(ghost.normal_y, push, push_y);
  }
  hn::Store(push_x * all(sph::kSlopePerM), BlockLanes(), &particles.push_x[first]);
  hn::Store(push_y * all(sph::kSlopePerM), BlockLanes(), &particles.push_y[first]);
}

void find_pushes_lanes(FluidColumns& particles, const Fluid::Leg& leg) {
  alignas(64) FluidColumns::Column pressures;
  NearbyRun run;
  for (std::size_t first = 0; first < particles.count; first += kLaneCount) {
    run.move_to(particles, first);
    hn::Store(pressures_of(particles, first, run, leg), BlockLanes(), &pressures[first]);
  }
  run = {};
  for (std::size_t first = 0; first < particles.count; first += kLaneCount) {
    run.move_to(particles, first);
    push_vector(particles, pressures, first, run, leg);
  }
}

}  // namespace footfall::models::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::models {

HWY_EXPORT(find_pushes_lanes);

void find_pushes(FluidColumns& particles, const Fluid::Leg& leg) noexcept {
  HWY_DYNAMIC_DISPATCH(find_pushes_lanes)(particles, leg);
}

}  // namespace footfall::models
#endif
