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

/// Halves are finished one at a time, down to a size that fits the nearest cache.
constexpr std::size_t kCachedBins = 256;

void forward_fft_lanes(std::span<Bin> bins, std::span<const Complex> roots) {
  std::size_t half = bins.size() / 2;
  if (bins.size() > kCachedBins) {
    fft_pass<true>(bins, roots, half);
    forward_fft_lanes(bins.first(half), roots);
    return forward_fft_lanes(bins.last(half), roots);
  }
  for (; half > 0; half /= 2) fft_pass<true>(bins, roots, half);
}

void inverse_fft_lanes(std::span<Bin> bins, std::span<const Complex> roots) {
  std::size_t half = 1;
  if (bins.size() > kCachedBins) {
    half = bins.size() / 2;
    inverse_fft_lanes(bins.first(half), roots);
    inverse_fft_lanes(bins.last(half), roots);
  }
  for (; half < bins.size(); half *= 2) fft_pass<false>(bins, roots, half);
}

void sum_products_lanes(std::span<const Complex> factors, std::size_t first,
                        std::span<const Bin> bins, std::span<Bin> sums) {
  constexpr std::size_t kFetchAheadBytes = 2048;
  const std::size_t terms = bins.size() / sums.size();
  for (std::size_t k = 0; k < sums.size(); ++k) {
    for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
      ComplexLanes sum{hn::Zero(ChunkLanes()), hn::Zero(ChunkLanes())};
      const Bin* bin = &bins[k * terms];
      for (std::size_t term = 0, place = first; term < terms; ++term, ++bin) {
        __builtin_prefetch(reinterpret_cast<const char*>(bin) + kFetchAheadBytes);
        sum = plus(sum, times(load_bin(*bin, lane), factors[k * terms + place]));
        if (++place == terms) place = 0;
      }
      store_bin(sum, sums[k], lane);
    }
  }
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(forward_fft_lanes);
HWY_EXPORT(inverse_fft_lanes);
HWY_EXPORT(sum_products_lanes);

void forward_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(forward_fft_lanes)(bins, roots);
}

void inverse_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(inverse_fft_lanes)(bins, roots);
}

void sum_products(std::span<const Complex> factors, std::size_t first, std::span<const Bin> bins,
                  std::span<Bin> sums) noexcept {
  HWY_DYNAMIC_DISPATCH(sum_products_lanes)(factors, first, bins, sums);
}

}  // namespace footfall::dsp
#endif
