// What the kernels share. Highway includes it once for each instruction set, hence the guard.
#if defined(FOOTFALL_DSP_KERNELS_LANES_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef FOOTFALL_DSP_KERNELS_LANES_INL_H_
#undef FOOTFALL_DSP_KERNELS_LANES_INL_H_
#else
#define FOOTFALL_DSP_KERNELS_LANES_INL_H_
#endif

#include <hwy/highway.h>

#include "dsp/block.h"
#include "dsp/glide.h"
#include "dsp/kernels/chunk.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The widest vector that divides every block, and the widest that divides a chunk.
using BlockLanes = hn::CappedTag<float, kMinBlockFrames>;
using ChunkLanes = hn::CappedTag<float, kChunkFrames>;

/// The ramp's values from `frame` on. It reaches its end on the last of `frames`.
template <class D>
HWY_INLINE hn::Vec<D> ramp_at(D d, Ramp ramp, std::size_t frame, std::size_t frames) {
  const auto position = hn::Add(hn::Iota(d, 1.0F), hn::Set(d, static_cast<float>(frame)));
  return hn::MulAdd(position, hn::Set(d, (ramp.to - ramp.from) / frames), hn::Set(d, ramp.from));
}

/// Numbers in [0, 1), each a hash of its place in the stream (Wellons's lowbias32). They are the
/// same at every vector width.
template <class D>
HWY_INLINE hn::Vec<D> uniform_at(D d, std::uint32_t place, std::uint32_t key) {
  const hn::RebindToUnsigned<D> du;
  auto bits = hn::Add(hn::Iota(du, 0), hn::Set(du, place));
  bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<16>(bits)), hn::Set(du, 0x7FEB352DU));
  bits = hn::Add(bits, hn::Set(du, key));
  bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<15>(bits)), hn::Set(du, 0x846CA68BU));
  bits = hn::ShiftRight<8>(hn::Xor(bits, hn::ShiftRight<16>(bits)));
  const hn::RebindToSigned<D> di;
  return hn::Mul(hn::ConvertTo(d, hn::BitCast(di, bits)), hn::Set(d, 0x1p-24F));
}

/// Noise with a mean of 0 and an RMS of 1.
template <class D>
HWY_INLINE hn::Vec<D> noise_at(D d, std::uint32_t place, std::uint32_t key) {
  constexpr float kPeak = 1.7320508F;
  return hn::MulSub(uniform_at(d, place, key), hn::Set(d, 2.0F * kPeak), hn::Set(d, kPeak));
}

/// The sum of the matrix's rows, each times its weight, for the columns from `lane` on.
HWY_INLINE hn::Vec<ChunkLanes> weigh_rows(const ChunkMatrix& matrix, const float* weights,
                                          std::size_t lane) {
  const ChunkLanes d;
  auto even = hn::Zero(d);
  auto odd = hn::Zero(d);
#pragma GCC unroll 4
  for (int row = 0; row < kChunkFrames; row += 2) {
    even = hn::MulAdd(hn::Set(d, weights[row]), hn::LoadU(d, &matrix[row][lane]), even);
    odd = hn::MulAdd(hn::Set(d, weights[row + 1]), hn::LoadU(d, &matrix[row + 1][lane]), odd);
  }
  return hn::Add(even, odd);
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
