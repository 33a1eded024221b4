#pragma once

#include <array>
#include <vector>

#include "spatial/layout.h"

namespace footfall::spatial {

constexpr int harmonic_count(int order) { return (order + 1) * (order + 1); }

using Harmonics = std::array<float, harmonic_count(kMaxOrder)>;
using OrderWeights = std::array<float, kMaxOrder + 1>;

/// Real spherical harmonics of a unit vector in room axes: ACN order and SN3D scale, as in AmbiX.
/// Those of order n are multiplied by `weights[n]`; those above `order` are left at 0.
[[nodiscard]] Harmonics spherical_harmonics(Vec3 direction, int order,
                                            const OrderWeights& weights) noexcept;

/// 1, then cos nφ and sin nφ for each order. Off the horizon they fade as the sectoral harmonics
/// do.
[[nodiscard]] Harmonics circular_harmonics(Vec3 direction, int order,
                                           const OrderWeights& weights) noexcept;

inline constexpr OrderWeights kFullWeights{1, 1, 1, 1, 1, 1};

/// Each order has `focus` times the share of the one before: 1 changes nothing, 0 is all round.
[[nodiscard]] inline OrderWeights focused(OrderWeights weights, float focus) noexcept {
  float share = 1.0F;
  for (float& weight : weights) {
    weight *= share;
    share *= focus;
  }
  return weights;
}

/// The weights that gather the most energy around the source (Daniel, 2000; Zotter and Frank,
/// 2012).
[[nodiscard]] OrderWeights max_re_weights(int order, bool flat);

/// Directions that cover the sphere evenly, on a Fibonacci spiral.
[[nodiscard]] std::vector<Vec3> even_directions(int count);

}  // namespace footfall::spatial
