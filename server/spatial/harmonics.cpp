#include "spatial/harmonics.h"

#include "dsp/units.h"

namespace footfall::spatial {
namespace {

/// sqrt((2 - δ) (n - m)! / (n + m)!), at the place of each harmonic with m ≥ 0.
const Harmonics kSn3dScales = [] {
  Harmonics scales{};
  for (int n = 0; n <= kMaxOrder; ++n) {
    for (int m = 0; m <= n; ++m) {
      const double ratio = std::tgamma(n - m + 1) / std::tgamma(n + m + 1);
      scales[n * n + n + m] = static_cast<float>(std::sqrt(m == 0 ? ratio : 2.0 * ratio));
    }
  }
  return scales;
}();

/// The powers of (front + i left), which are cos mφ and sin mφ times the m-th power of cos θ.
struct AzimuthPowers {
  float cosine = 1.0F;
  float sine = 0.0F;

  void raise(Vec3 direction) {
    *this = {cosine * direction.y + sine * direction.x, sine * direction.y - cosine * direction.x};
  }
};

}  // namespace

Harmonics spherical_harmonics(Vec3 direction, int order, const OrderWeights& weights) noexcept {
  Harmonics harmonics{};
  AzimuthPowers powers;
  float sectoral = 1.0F;
  for (int m = 0; m <= order; ++m) {
    // The associated Legendre functions, less the power of cos θ, by their recurrence in n.
    float before = 0.0F;
    float legendre = sectoral;
    for (int n = m; n <= order; ++n) {
      const float size = legendre * kSn3dScales[n * n + n + m] * weights[n];
      harmonics[n * n + n - m] = size * powers.sine;
      harmonics[n * n + n + m] = size * powers.cosine;
      const float next = ((2 * n + 1) * direction.z * legendre - (n + m) * before) / (n - m + 1);
      before = legendre;
      legendre = next;
    }
    sectoral *= 2 * m + 1;
    powers.raise(direction);
  }
  return harmonics;
}

Harmonics circular_harmonics(Vec3 direction, int order, const OrderWeights& weights) noexcept {
  Harmonics harmonics{weights[0]};
  AzimuthPowers powers;
  for (int n = 1; n <= order; ++n) {
    powers.raise(direction);
    harmonics[2 * n - 1] = weights[n] * powers.cosine;
    harmonics[2 * n] = weights[n] * powers.sine;
  }
  return harmonics;
}

OrderWeights max_re_weights(int order, bool flat) {
  OrderWeights weights{};
  const float widest = std::cos(dsp::radians(137.9F) / (order + 1.51F));
  const Harmonics legendre = spherical_harmonics({0.0F, 0.0F, widest}, order, kFullWeights);
  for (int n = 0; n <= order; ++n) {
    weights[n] = flat ? std::cos(n * dsp::kPi / (2 * order + 2)) : legendre[n * n + n];
  }
  return weights;
}

std::vector<Vec3> even_directions(int count) {
  constexpr float kGoldenAngleRad = 2.3999632F;
  std::vector<Vec3> directions(count);
  for (int index = 0; index < count; ++index) {
    directions[index] =
        direction(index * kGoldenAngleRad, std::asin((2 * index + 1.0F) / count - 1));
  }
  return directions;
}

}  // namespace footfall::spatial
