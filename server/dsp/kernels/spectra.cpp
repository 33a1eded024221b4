#include "dsp/kernels/spectra.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/spectra.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

struct ComplexLanes {
  hn::Vec<ChunkLanes> real;
  hn::Vec<ChunkLanes> imaginary;
};

HWY_INLINE ComplexLanes load_bin(const Bin& bin, std::size_t lane) {
  return {hn::Load(ChunkLanes(), &bin.real[lane]), hn::Load(ChunkLanes(), &bin.imaginary[lane])};
}

HWY_INLINE void store_bin(const ComplexLanes& value, Bin& bin, std::size_t lane) {
  hn::Store(value.real, ChunkLanes(), &bin.real[lane]);
  hn::Store(value.imaginary, ChunkLanes(), &bin.imaginary[lane]);
}

HWY_INLINE ComplexLanes plus(const ComplexLanes& a, const ComplexLanes& b) {
  return {hn::Add(a.real, b.real), hn::Add(a.imaginary, b.imaginary)};
}

HWY_INLINE ComplexLanes minus(const ComplexLanes& a, const ComplexLanes& b) {
  return {hn::Sub(a.real, b.real), hn::Sub(a.imaginary, b.imaginary)};
}

HWY_INLINE ComplexLanes times(const ComplexLanes& a, Complex factor) {
  const auto real = hn::Set(ChunkLanes(), factor.real());
  const auto imaginary = hn::Set(ChunkLanes(), factor.imag());
  return {hn::NegMulAdd(a.imaginary, imaginary, hn::Mul(a.real, real)),
          hn::MulAdd(a.real, imaginary, hn::Mul(a.imaginary, real))};
}

/// Butterflies between bins that are `half` apart.
template <bool kForward>
HWY_INLINE void fft_pass(std::span<Bin> bins, std::span<const Complex> roots, std::size_t half) {
  const std::size_t stride = roots.size() / half;
  for (std::size_t start = 0; start < bins.size(); start += 2 * half) {
    for (std::size_t offset = 0; offset < half; ++offset) {
      const Complex root = roots[offset * stride];
      Bin& low = bins[start + offset];
      Bin& high = bins[start + offset + half];
      for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
        const ComplexLanes a = load_bin(low, lane);
        const ComplexLanes b =
            kForward ? load_bin(high, lane) : times(load_bin(high, lane), std::conj(root));
        store_bin(plus(a, b), low, lane);
        store_bin(kForward ? times(minus(a, b), root) : minus(a, b), high, lane);
      }
    }
  }
}

void forward_fft_lanes(std::span<Bin> bins, std::span<const Complex> roots) {
  for (std::size_t half = roots.size(); half > 0; half /= 2) fft_pass<true>(bins, roots, half);
}

void inverse_fft_lanes(std::span<Bin> bins, std::span<const Complex> roots) {
  for (std::size_t half = 1; half <= roots.size(); half *= 2) fft_pass<false>(bins, roots, half);
}

void add_products_lanes(std::span<const Complex> factors, std::span<const Bin> bins,
                        std::span<Bin> sums) {
  for (std::size_t k = 0; k < sums.size(); ++k) {
    for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
      const ComplexLanes product = times(load_bin(bins[k], lane), factors[k]);
      store_bin(plus(load_bin(sums[k], lane), product), sums[k], lane);
    }
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(forward_fft_lanes);
HWY_EXPORT(inverse_fft_lanes);
HWY_EXPORT(add_products_lanes);

void forward_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(forward_fft_lanes)(bins, roots);
}

void inverse_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(inverse_fft_lanes)(bins, roots);
}

void add_products(std::span<const Complex> factors, std::span<const Bin> bins,
                  std::span<Bin> sums) noexcept {
  HWY_DYNAMIC_DISPATCH(add_products_lanes)(factors, bins, sums);
}

}  // namespace footfall::dsp
#endif
