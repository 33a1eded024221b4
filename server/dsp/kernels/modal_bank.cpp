#include "dsp/kernels/modal_bank.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/modal_bank.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

/// One vector of modes, held in registers for the length of a block.
class ModeLanes {
 public:
  using Vector = hn::Vec<ChunkLanes>;

  HWY_INLINE ModeLanes(ModalBank& bank, std::size_t first)
      : bank_(bank),
        first_(first),
        real_(load(bank.real)),
        imaginary_(load(bank.imaginary)),
        turn_real_(load(bank.turn_real)),
        turn_imaginary_(load(bank.turn_imaginary)) {}

  HWY_INLINE Vector step(Vector drive) {
    const auto real =
        hn::NegMulAdd(imaginary_, turn_imaginary_,
                      hn::MulAdd(real_, turn_real_, hn::Mul(drive, load(bank_.input))));
    imaginary_ = hn::MulAdd(real_, turn_imaginary_, hn::Mul(imaginary_, turn_real_));
    real_ = real;
    return hn::Mul(real, load(bank_.pickup));
  }

  HWY_INLINE void save() {
    hn::Store(real_, ChunkLanes(), &bank_.real[first_]);
    hn::Store(imaginary_, ChunkLanes(), &bank_.imaginary[first_]);
  }

 private:
  HWY_INLINE Vector load(const ModalBank::PerMode& values) const {
    return hn::Load(ChunkLanes(), &values[first_]);
  }

  ModalBank& bank_;
  std::size_t first_;
  Vector real_;
  Vector imaginary_;
  Vector turn_real_;
  Vector turn_imaginary_;
};

void ring_modes_lanes(ModalBank& bank, std::span<const float> drive, std::span<float> out) {
  const ChunkLanes d;
  const auto lanes = static_cast<int>(hn::Lanes(d));
  // Two vectors at a time: one would leave the processor waiting for its own feedback.
  for (int first = 0; first < bank.count; first += 2 * lanes) {
    ModeLanes low(bank, first);
    ModeLanes high(bank, first + lanes);
    for (std::size_t frame = 0; frame < out.size(); ++frame) {
      const auto push = hn::Set(d, drive.empty() ? 0.0F : drive[frame]);
      out[frame] += hn::GetLane(hn::SumOfLanes(d, hn::Add(low.step(push), high.step(push))));
    }
    low.save();
    high.save();
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(ring_modes_lanes);

void ring_modes(ModalBank& bank, std::span<const float> drive, std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(ring_modes_lanes)(bank, drive, out);
}

}  // namespace footfall::dsp
#endif
