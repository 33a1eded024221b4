#pragma once

#include "models/fluid.h"

namespace footfall::models {

/// What can be heard of one frame of a fluid: its collisions, their clusters, and the depth of the
/// liquid at rest (De Sena et al., 2009, 4.3.3).
class FluidSurvey {
 public:
  struct Collision {
    float m_per_s = 0.0F;  ///< The change of velocity, or its mean over a cluster.
    int particles = 1;
  };

  static constexpr std::size_t kMostCollisions = 48;
  /// Each particle that collided, and each cluster of neighbours that did so together.
  using Collisions = dsp::FixedVector<Collision, kMostCollisions>;

  explicit FluidSurvey(float resting_depth_m = 0.0F) noexcept : resting_depth_m_(resting_depth_m) {}

  /// Call once a frame. Audio thread.
  [[nodiscard]] Collisions take(const Fluid& fluid) noexcept;

  /// 0 until enough has come to rest to cover half of the floor.
  [[nodiscard]] float resting_depth_m() const noexcept { return resting_depth_m_; }

 private:
  using Jolts = std::array<float, Fluid::kMostParticles>;

  /// The cluster that `first` is in. It clears the jolts of its members.
  [[nodiscard]] static Collision gather(const Fluid& fluid, std::size_t first, Jolts& jolts,
                                        Collisions& collisions) noexcept;

  std::array<Vec2, Fluid::kMostParticles> velocities_{};  ///< In the frame before.
  float resting_depth_m_;
};

}  // namespace footfall::models
