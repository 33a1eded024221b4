#include "models/fluid_survey.h"

#include <algorithm>
#include <utility>

namespace footfall::models {
namespace {

// Changes of velocity in one frame, in which a free fall gains 0.16 m/s.
constexpr float kCollidingMPerS = 0.38F;
constexpr float kRestingMPerS = 0.13F;

/// Liquid that lies on the floor may still flow along it, but it neither falls nor rises.
constexpr float kLevelMPerS = 0.25F;
constexpr int kLeastResting = Fluid::kColumns / 2;

/// The rest of the list is kept for clusters, which are heard above single particles.
constexpr std::size_t kMostSingles = FluidSurvey::kMostCollisions * 3 / 4;

}  // namespace

FluidSurvey::Collision FluidSurvey::gather(const Fluid& fluid, std::size_t first, Jolts& jolts,
                                           Collisions& collisions) noexcept {
  const std::span<const Fluid::Particle> particles = fluid.particles();
  dsp::FixedVector<std::uint8_t, Fluid::kMostParticles> members;
  float sum_m_per_s = 0.0F;
  const auto join = [&](std::size_t index) {
    members.push_back(static_cast<std::uint8_t>(index));
    if (collisions.size() < kMostSingles) collisions.push_back({jolts[index]});
    sum_m_per_s += std::exchange(jolts[index], 0.0F);
  };
  join(first);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows as it is read.
  for (std::size_t member = 0; member < members.size(); ++member) {
    const Vec2 at = particles[members[member]].position;
    // Those before `first` have been gathered already.
    for (std::size_t other = first + 1; other < particles.size(); ++other) {
      if (jolts[other] < kCollidingMPerS) continue;
      if (length(particles[other].position - at) < Fluid::kReachM) join(other);
    }
  }
  return {sum_m_per_s / members.size(), static_cast<int>(members.size())};
}

FluidSurvey::Collisions FluidSurvey::take(const Fluid& fluid) noexcept {
  const std::span<const Fluid::Particle> particles = fluid.particles();
  Jolts jolts{};
  int resting = 0;
  for (std::size_t index = 0; index < particles.size(); ++index) {
    const Vec2 velocity = particles[index].velocity;
    jolts[index] = length(velocity - std::exchange(velocities_[index], velocity));
    if (jolts[index] < kRestingMPerS && std::abs(velocity.y) < kLevelMPerS) ++resting;
  }
  // The tank has no drain: what has once come to rest is still there when it is stirred.
  if (resting >= kLeastResting) {
    resting_depth_m_ = std::max(resting_depth_m_, resting * Fluid::kRowM / Fluid::kColumns);
  }

  Collisions collisions;
  for (std::size_t index = 0; index < particles.size(); ++index) {
    if (jolts[index] < kCollidingMPerS) continue;
    const Collision cluster = gather(fluid, index, jolts, collisions);
    if (cluster.particles > 1) collisions.push_back(cluster);
  }
  return collisions;
}

}  // namespace footfall::models
