#include "dsp/kernels/matrix.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/matrix.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

/// One output's sum of (gain + t change) x, kept as two sums so that t is applied only once.
class RampedSum {
 public:
  using Vector = hn::Vec<BlockLanes>;

  HWY_INLINE RampedSum() : steady_(hn::Zero(BlockLanes())), moving_(steady_) {}

  HWY_INLINE void add(Vector sound, const MatrixInput& input, std::size_t output) {
    steady_ = hn::MulAdd(sound, hn::Set(BlockLanes(), input.gains[output]), steady_);
    moving_ = hn::MulAdd(sound, hn::Set(BlockLanes(), input.changes[output]), moving_);
  }
  HWY_INLINE void store(Vector progress, float* out) const {
    hn::Store(hn::MulAdd(progress, moving_, steady_), BlockLanes(), out);
  }

 private:
  Vector steady_;
  Vector moving_;
};

void mix_matrix_lanes(std::span<const MatrixInput> inputs, std::span<Block> outputs, int frames) {
  const BlockLanes d;
  for (int frame = 0; frame < frames; frame += hn::Lanes(d)) {
    const auto progress = ramp_at(d, {0.0F, 1.0F}, frame, frames);
    for (std::size_t first = 0; first < outputs.size(); first += kMatrixOutputs) {
      RampedSum sums[kMatrixOutputs];
      for (const MatrixInput& input : inputs) {
        const auto sound = hn::Load(d, &input.block->samples[frame]);
#pragma GCC unroll 4
        for (int output = 0; output < kMatrixOutputs; ++output) {
          sums[output].add(sound, input, first + output);
        }
      }
#pragma GCC unroll 4
      for (int output = 0; output < kMatrixOutputs; ++output) {
        sums[output].store(progress, &outputs[first + output].samples[frame]);
      }
    }
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(mix_matrix_lanes);

void mix_matrix(std::span<const MatrixInput> inputs, std::span<Block> outputs,
                int frames) noexcept {
  HWY_DYNAMIC_DISPATCH(mix_matrix_lanes)(inputs, outputs, frames);
}

}  // namespace footfall::dsp
#endif
