#include "dsp/kernels/modal_bank.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/modal_bank.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

// Modes lie side by side in the lanes. A tile is as many frames as there are lanes: each frame
// gathers a vector, and the lanes of all those vectors are summed in one go.
using Tile = Lanes[kLaneCount];

struct Phasors {
  Lanes real;
  Lanes imaginary;
};

HWY_INLINE Phasors turned(const Phasors& a, const Phasors& b) {
  return {hn::NegMulAdd(a.imaginary, b.imaginary, hn::Mul(a.real, b.real)),
          hn::MulAdd(a.real, b.imaginary, hn::Mul(a.imaginary, b.real))};
}

HWY_INLINE Lanes load_modes(const ModalBank::PerMode& values, std::size_t first) {
  return hn::Load(BlockLanes(), &values[first]);
}

HWY_INLINE Phasors turns_of(const ModalBank& bank, std::size_t first) {
  return {load_modes(bank.turn_real, first), load_modes(bank.turn_imaginary, first)};
}

HWY_INLINE Phasors states_of(const ModalBank& bank, std::size_t first) {
  return {load_modes(bank.real, first), load_modes(bank.imaginary, first)};
}

HWY_INLINE void store_states(const Phasors& states, ModalBank& bank, std::size_t first) {
  hn::Store(states.real, BlockLanes(), &bank.real[first]);
  hn::Store(states.imaginary, BlockLanes(), &bank.imaginary[first]);
}

/// Lane `i` is the sum of the lanes of vector `i`, once `kCount` is the number of lanes.
template <std::size_t kCount>
HWY_INLINE Lanes sum_each(const Lanes* vectors) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (kCount > 1) {
    const Lanes low = sum_each<kCount / 2>(vectors);
    const Lanes high = sum_each<kCount / 2>(vectors + kCount / 2);
    return hn::Add(hn::ConcatEven(BlockLanes(), high, low), hn::ConcatOdd(BlockLanes(), high, low));
  }
#endif
  return vectors[0];
}

HWY_INLINE void clear_tile(Tile& tile) {
#pragma GCC unroll 16
  for (Lanes& vector : tile) vector = hn::Zero(BlockLanes());
}

/// `out` may be shorter than a tile.
HWY_INLINE void add_tile(const Tile& tile, std::span<float> out) {
  const BlockLanes d;
  const Lanes sums = sum_each<kLaneCount>(tile);
  if (out.size() == kLaneCount) {
    return hn::StoreU(hn::Add(sums, hn::LoadU(d, out.data())), d, out.data());
  }
  alignas(64) std::array<float, kLaneCount> samples;
  hn::Store(sums, d, samples.data());
  for (std::size_t frame = 0; frame < out.size(); ++frame) out[frame] += samples[frame];
}

/// A frame at a time, each waiting for the one before.
HWY_INLINE void drive_modes(ModalBank& bank, std::span<const float> drive, std::span<float> out) {
  for (std::size_t start = 0; start < out.size(); start += kLaneCount) {
    const std::size_t frames = std::min(kLaneCount, out.size() - start);
    Tile tile;
    clear_tile(tile);
    for (int first = 0; first < bank.count; first += kLaneCount) {
      const Phasors turn = turns_of(bank, first);
      const Lanes input = load_modes(bank.input, first);
      const Lanes pickup = load_modes(bank.pickup, first);
      Phasors state = states_of(bank, first);
#pragma GCC unroll 16
      for (std::size_t frame = 0; frame < kLaneCount; ++frame) {
        if (frame == frames) break;
        const Lanes push = hn::Mul(all(drive[start + frame]), input);
        state = {
            hn::NegMulAdd(state.imaginary, turn.imaginary, hn::MulAdd(state.real, turn.real, push)),
            turned(state, turn).imaginary};
        tile[frame] = hn::MulAdd(state.real, pickup, tile[frame]);
      }
      store_states(state, bank, first);
    }
    add_tile(tile, out.subspan(start, frames));
  }
}

/// With no drive, every frame of a tile follows from the state before it, by a power of the turn.
HWY_INLINE void ring_freely(ModalBank& bank, std::span<float> out) {
  Phasors all_powers[kMaxModes];
  for (int first = 0; first < bank.count; first += kLaneCount) {
    Phasors* const powers = &all_powers[first];
    powers[0] = turns_of(bank, first);
#pragma GCC unroll 16
    for (std::size_t frame = 1; frame < kLaneCount; ++frame) {
      powers[frame] = turned(powers[frame / 2], powers[(frame - 1) / 2]);
    }
  }
  for (std::size_t start = 0; start < out.size(); start += kLaneCount) {
    const std::size_t frames = std::min(kLaneCount, out.size() - start);
    Tile tile;
    clear_tile(tile);
    for (int first = 0; first < bank.count; first += kLaneCount) {
      const Phasors* const powers = &all_powers[first];
      const Phasors state = states_of(bank, first);
      const Lanes pickup = load_modes(bank.pickup, first);
      const Phasors heard{hn::Mul(state.real, pickup), hn::Mul(state.imaginary, pickup)};
#pragma GCC unroll 16
      for (std::size_t frame = 0; frame < kLaneCount; ++frame) {
        tile[frame] = hn::NegMulAdd(heard.imaginary, powers[frame].imaginary,
                                    hn::MulAdd(heard.real, powers[frame].real, tile[frame]));
      }
      store_states(turned(state, powers[frames - 1]), bank, first);
    }
    add_tile(tile, out.subspan(start, frames));
  }
}

void ring_modes_lanes(ModalBank& bank, std::span<const float> drive, std::span<float> out) {
  if (bank.count == 0) return;
  drive.empty() ? ring_freely(bank, out) : drive_modes(bank, drive, out);
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(ring_modes_lanes);

void ring_modes(ModalBank& bank, std::span<const float> drive, std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(ring_modes_lanes)(bank, drive, out);
}

void filter_by_modes(ModalBank& bank, std::span<float> signal) noexcept {
  Block drive;
  std::copy(signal.begin(), signal.end(), drive.samples.begin());
  std::fill(signal.begin(), signal.end(), 0.0F);
  ring_modes(bank, drive.first(signal.size()), signal);
}

}  // namespace footfall::dsp
#endif
