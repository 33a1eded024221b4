// What the kernels share. Highway includes it once for each instruction set, hence the guard.
#if defined(FOOTFALL_DSP_KERNELS_LANES_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef FOOTFALL_DSP_KERNELS_LANES_INL_H_
#undef FOOTFALL_DSP_KERNELS_LANES_INL_H_
#else
#define FOOTFALL_DSP_KERNELS_LANES_INL_H_
#endif

#include <hwy/highway.h>

#include <bit>

#include "dsp/block.h"
#include "dsp/glide.h"
#include "dsp/kernels/chunk.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The widest vector that divides every block, and the widest that divides a chunk.
using BlockLanes = hn::CappedTag<float, kMinBlockFrames>;
using ChunkLanes = hn::CappedTag<float, kChunkFrames>;

using Lanes = hn::Vec<BlockLanes>;
inline constexpr std::size_t kLaneCount = hn::MaxLanes(BlockLanes());

/// 0, 1, 2 and so on; or with `behind`, that many zeros first. Highway's `Iota` would write them to
/// memory one by one, and then wait to read them back.
HWY_INLINE const std::int32_t* lane_numbers(std::size_t behind = 0) {
  alignas(64) static constexpr std::array<std::int32_t, 2 * kMinBlockFrames> kNumbers{
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,  0,  0,  0,  0,  0,
      0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  return &kNumbers[kMinBlockFrames - behind];
}

HWY_INLINE Lanes all(float value) { return hn::Set(BlockLanes(), value); }

HWY_INLINE Lanes count_from(float first) {
  const auto numbers = hn::LoadU(hn::RebindToSigned<BlockLanes>(), lane_numbers());
  return hn::Add(hn::ConvertTo(BlockLanes(), numbers), all(first));
}

/// A ramp's values, a vector at a time. It reaches its end on the last of `frames`.
class RampLanes {
 public:
  HWY_INLINE RampLanes(Ramp ramp, std::size_t frames)
      : from_(all(ramp.from)),
        slope_(all((ramp.to - ramp.from) / static_cast<int>(frames))),
        position_(count_from(1.0F)) {}

  HWY_INLINE Lanes next() {
    const Lanes values = hn::MulAdd(position_, slope_, from_);
    position_ = hn::Add(position_, all(kLaneCount));
    return values;
  }

 private:
  Lanes from_;
  Lanes slope_;
  Lanes position_;
};

/// Random numbers, a vector at a time. Each is a hash of its place in the stream (Wellons's
/// lowbias32), so they are the same at every vector width.
class NoiseLanes {
 public:
  HWY_INLINE explicit NoiseLanes(std::uint32_t place)
      : places_(hn::Add(hn::BitCast(kWords, hn::LoadU(kInts, lane_numbers())),
                        hn::Set(kWords, place))) {}

  /// In [0, 1).
  HWY_INLINE Lanes uniform(std::uint32_t key) const { return hn::Mul(hashed(key), all(0x1p-24F)); }

  /// With a mean of 0 and an RMS of 1.
  HWY_INLINE Lanes noise(std::uint32_t key) const {
    constexpr float kPeak = 1.7320508F;
    return hn::MulSub(hashed(key), all(0x1p-23F * kPeak), all(kPeak));
  }

  HWY_INLINE void advance() { places_ = hn::Add(places_, hn::Set(kWords, kLaneCount)); }

 private:
  static constexpr hn::RebindToUnsigned<BlockLanes> kWords{};
  static constexpr hn::RebindToSigned<BlockLanes> kInts{};

  /// A whole number of 24 bits.
  HWY_INLINE Lanes hashed(std::uint32_t key) const {
    auto bits =
        hn::Mul(hn::Xor(places_, hn::ShiftRight<16>(places_)), hn::Set(kWords, 0x7FEB352DU));
    bits = hn::Add(bits, hn::Set(kWords, key));
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<15>(bits)), hn::Set(kWords, 0x846CA68BU));
    bits = hn::ShiftRight<8>(hn::Xor(bits, hn::ShiftRight<16>(bits)));
    return hn::ConvertTo(BlockLanes(), hn::BitCast(kInts, bits));
  }

  hn::Vec<hn::RebindToUnsigned<BlockLanes>> places_;
};

/// y[n] = x[n] + keep y[n - 1], a vector at a time. Each lane gathers from 1, 2, 4 and 8 lanes
/// behind it (Hillis and Steele, 1986), so feedback is waited for only once a vector.
class OnePoleLanes {
 public:
  HWY_INLINE OnePoleLanes(float keep, float level) : level_(all(level)) {
    Lanes power = all(keep);
    carried_ = hn::IfThenElseZero(hn::Lt(count_from(0.0F), all(1.0F)), power);
#pragma GCC unroll 4
    for (std::size_t round = 0; round < kRounds; ++round) {
      weights_[round] = hn::IfThenZeroElse(hn::Lt(count_from(0.0F), all(1U << round)), power);
      power = hn::Mul(power, power);
    }
    carried_ = gather(carried_);
  }

  HWY_INLINE Lanes next(Lanes in) {
    const Lanes out = hn::MulAdd(level_, carried_, gather(in));
    const auto last = hn::Set(hn::RebindToSigned<BlockLanes>(), kLaneCount - 1);
    level_ = hn::TableLookupLanes(out, hn::IndicesFromVec(BlockLanes(), last));
    return out;
  }

  HWY_INLINE float level() const { return hn::GetLane(level_); }

 private:
  static constexpr std::size_t kRounds = std::max<std::size_t>(std::bit_width(kLaneCount - 1), 1);

  HWY_INLINE Lanes gather(Lanes sums) const {
#pragma GCC unroll 4
    for (std::size_t round = 0; round < kRounds; ++round) {
      const auto behind = hn::SetTableIndices(BlockLanes(), lane_numbers(1U << round));
      sums = hn::MulAdd(hn::TableLookupLanes(sums, behind), weights_[round], sums);
    }
    return sums;
  }

  Lanes weights_[kRounds];
  Lanes carried_;  ///< What is left, in each lane, of the level before the vector.
  Lanes level_;
};

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
