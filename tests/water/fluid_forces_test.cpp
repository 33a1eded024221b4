#include "models/kernels/fluid_forces.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "support/vector_targets.h"

namespace footfall::models {
namespace {

/// The scalar twin of `find_pushes`, in which every particle meets every other.
class PushesTwin {
 public:
  PushesTwin(std::span<const Fluid::Particle> particles, const Fluid::Leg& leg)
      : particles_(particles), leg_(leg) {}

  [[nodiscard]] Vec2 push_on(const Fluid::Particle& particle) const {
    const float pressure = pressure_at(particle.position);
    Vec2 push;
    for (const Fluid::Particle& other : particles_) {
      const Vec2 apart = particle.position - other.position;
      if (length(apart) >= Fluid::kReachM) continue;
      const float softened_m = std::sqrt(dot(apart, apart) + sph::kLeastSquareM2);
      const float viscous = sph::kViscosity * sph::kSoundMPerS * Fluid::kReachM *
                            dot(other.velocity - particle.velocity, apart) /
                            dsp::squared(softened_m);
      push = push + apart * ((pressure + pressure_at(other.position) + viscous) *
                             slope_at(dot(apart, apart) / softened_m) / softened_m);
    }
    for (const auto& [distance_m, normal] : ghosts_at(particle.position)) {
      push = push + normal * (pressure * sph::kGhostWeight * slope_at(distance_m));
    }
    return push;
  }

 private:
  static float slope_at(float distance_m) {
    return sph::kSlopePerM * dsp::squared(1.0F - distance_m / Fluid::kReachM);
  }

  [[nodiscard]] std::array<std::pair<float, Vec2>, 3> ghosts_at(Vec2 at) const {
    const auto ghost = [](float gap_m, Vec2 normal) {
      return std::pair(std::min(gap_m + 0.5F * Fluid::kRowM, Fluid::kReachM), normal);
    };
    const Vec2 offset{at.x - leg_.sole.x,
                      std::min(at.y - leg_.sole.y - Fluid::Leg::kRadiusM, 0.0F)};
    const float from_leg_m = std::max(length(offset), Fluid::Leg::kRadiusM);
    return {
        ghost(at.y, {0, 1}),
        at.x < 0.5F * Fluid::kWidthM ? ghost(at.x, {1, 0}) : ghost(Fluid::kWidthM - at.x, {-1, 0}),
        ghost(from_leg_m - Fluid::Leg::kRadiusM, offset * (1.0F / from_leg_m))};
  }

  [[nodiscard]] float pressure_at(Vec2 at) const {
    float density = 0.0F;
    for (const Fluid::Particle& other : particles_) {
      density += sph::spiky(std::min(length(at - other.position), Fluid::kReachM));
    }
    for (const auto& ghost : ghosts_at(at)) density += sph::kGhostWeight * sph::spiky(ghost.first);
    density = std::max(density / sph::kRestDensity, 1.0F);
    return dsp::squared(sph::kSoundMPerS / density) * (density - 1.0F);
  }

  std::span<const Fluid::Particle> particles_;
  Fluid::Leg leg_;
};

TEST(FluidForces, MatchTheirTwinInTheMidstOfAPlunge) {
  Fluid fluid;
  dsp::Random random;
  fluid.empty({{0.3F, 0.12F}, {0.2F, -1.3F}});
  fluid.pour({}, Fluid::kColumns, Fluid::kRows, random);
  for (int frame = 0; frame < 4; ++frame) fluid.advance(Fluid::kFrameS);
  std::vector particles(fluid.particles().begin(), fluid.particles().end());
  std::sort(particles.begin(), particles.end(),
            [](const auto& a, const auto& b) { return a.position.x < b.position.x; });

  const PushesTwin twin(particles, fluid.leg());
  FluidColumns columns;
  std::vector<Vec2> expected;
  for (const Fluid::Particle& particle : particles) {
    columns.x[columns.count] = particle.position.x;
    columns.y[columns.count] = particle.position.y;
    columns.velocity_x[columns.count] = particle.velocity.x;
    columns.velocity_y[columns.count++] = particle.velocity.y;
    expected.push_back(twin.push_on(particle));
  }
  ASSERT_TRUE(std::any_of(expected.begin(), expected.end(),
                          [](Vec2 push) { return length(push) > 20.0F; }));
  test::on_every_vector_target([&] {
    find_pushes(columns, fluid.leg());
    for (std::size_t place = 0; place < columns.count; ++place) {
      EXPECT_LT(length(Vec2{columns.push_x[place], columns.push_y[place]} - expected[place]),
                0.05F);
    }
  });
}

}  // namespace
}  // namespace footfall::models
