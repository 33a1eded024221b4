#include "dsp/kernels/harmonics.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/harmonics.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

/// Taylor's series of cos(x) from a `first_power` of 0, and of sin(x) / x from 1. For |x| ≤ π/2.
HWY_INLINE hn::Vec<BlockLanes> alternating_series(hn::Vec<BlockLanes> x_squared, int first_power) {
  const BlockLanes d;
  const auto one = hn::Set(d, 1.0F);
  auto sum = one;
#pragma GCC unroll 5
  for (int power = first_power + 10; power > 1; power -= 2) {
    sum = hn::NegMulAdd(hn::Mul(x_squared, hn::Set(d, 1.0F / (power * (power - 1)))), sum, one);
  }
  return sum;
}

void sum_harmonics_lanes(std::span<const float> turns, std::span<const float> amplitudes,
                         Ramp rolloff, std::span<float> out) {
  const BlockLanes d;
  RampLanes radii(rolloff, out.size());
  for (std::size_t frame = 0; frame < out.size(); frame += hn::Lanes(d)) {
    const auto phase = hn::LoadU(d, &turns[frame]);
    const auto half_angle = hn::Mul(hn::Sub(phase, hn::Round(phase)), hn::Set(d, kPi));
    const auto squared = hn::Mul(half_angle, half_angle);
    const auto half_sine = hn::Mul(half_angle, alternating_series(squared, 1));
    const auto chord = hn::Add(half_sine, half_sine);
    const auto sine = hn::Mul(chord, alternating_series(squared, 0));

    // Clenshaw's (1955) recurrence: two multiplications a harmonic, and only one sine in all.
    const auto radius = radii.next();
    const auto near_weight = hn::Mul(radius, hn::NegMulAdd(chord, chord, hn::Set(d, 2.0F)));
    const auto far_weight = hn::Mul(radius, radius);
    auto near = hn::Zero(d);
    auto far = hn::Zero(d);
    for (std::size_t harmonic = amplitudes.size(); harmonic-- > 0;) {
      const auto rest = hn::NegMulAdd(far_weight, far, hn::Set(d, amplitudes[harmonic]));
      far = near;
      near = hn::MulAdd(near_weight, near, rest);
    }
    hn::StoreU(hn::Mul(near, sine), d, &out[frame]);
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(sum_harmonics_lanes);

void sum_harmonics(std::span<const float> turns, std::span<const float> amplitudes, Ramp rolloff,
                   std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(sum_harmonics_lanes)(turns, amplitudes, rolloff, out);
}

}  // namespace footfall::dsp
#endif
