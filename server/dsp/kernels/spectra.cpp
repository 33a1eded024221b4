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

HWY_INLINE ComplexLanes times(const ComplexLanes& a, const ComplexLanes& b) {
  return {hn::NegMulAdd(a.imaginary, b.imaginary, hn::Mul(a.real, b.real)),
          hn::MulAdd(a.real, b.imaginary, hn::Mul(a.imaginary, b.real))};
}

HWY_INLINE ComplexLanes in_every_lane(const Complex& value) {
  return {hn::Set(ChunkLanes(), value.real()), hn::Set(ChunkLanes(), value.imag())};
}

/// `a` over a `b` whose size is 1.
HWY_INLINE ComplexLanes over(const ComplexLanes& a, const ComplexLanes& b) {
  return {hn::MulAdd(a.imaginary, b.imaginary, hn::Mul(a.real, b.real)),
          hn::NegMulAdd(a.real, b.imaginary, hn::Mul(a.imaginary, b.real))};
}

HWY_INLINE void add_scaled_bin(const ComplexLanes& bin, float weight, ComplexLanes& sum) {
  const auto weights = hn::Set(ChunkLanes(), weight);
  sum = {hn::MulAdd(bin.real, weights, sum.real),
         hn::MulAdd(bin.imaginary, weights, sum.imaginary)};
}

/// Butterflies between bins that are `half` apart.
template <bool kForward>
HWY_INLINE void fft_pass(std::span<Bin> bins, std::span<const Complex> roots, std::size_t half) {
  const std::size_t stride = roots.size() / half;
  for (std::size_t start = 0; start < bins.size(); start += 2 * half) {
    for (std::size_t offset = 0; offset < half; ++offset) {
      const ComplexLanes root = in_every_lane(roots[offset * stride]);
      Bin& low = bins[start + offset];
      Bin& high = bins[start + offset + half];
      for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
        const ComplexLanes a = load_bin(low, lane);
        const ComplexLanes b = kForward ? load_bin(high, lane) : over(load_bin(high, lane), root);
        store_bin(plus(a, b), low, lane);
        store_bin(kForward ? times(minus(a, b), root) : minus(a, b), high, lane);
      }
    }
  }
}

/// The inverse passes for `half` and for twice that, with one trip through memory.
HWY_INLINE void inverse_double_pass(std::span<Bin> bins, std::span<const Complex> roots,
                                    std::size_t half) {
  const std::size_t stride = roots.size() / (2 * half);
  for (std::size_t offset = 0; offset < half; ++offset) {
    const ComplexLanes inner = in_every_lane(roots[2 * offset * stride]);
    const ComplexLanes low_outer = in_every_lane(roots[offset * stride]);
    const ComplexLanes high_outer = in_every_lane(roots[(offset + half) * stride]);
    for (std::size_t first = offset; first < bins.size(); first += 4 * half) {
      for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
        const ComplexLanes a = load_bin(bins[first], lane);
        const ComplexLanes b = over(load_bin(bins[first + half], lane), inner);
        const ComplexLanes c = load_bin(bins[first + 2 * half], lane);
        const ComplexLanes d = over(load_bin(bins[first + 3 * half], lane), inner);
        const ComplexLanes sum = over(plus(c, d), low_outer);
        const ComplexLanes difference = over(minus(c, d), high_outer);
        store_bin(plus(plus(a, b), sum), bins[first], lane);
        store_bin(plus(minus(a, b), difference), bins[first + half], lane);
        store_bin(minus(plus(a, b), sum), bins[first + 2 * half], lane);
        store_bin(minus(minus(a, b), difference), bins[first + 3 * half], lane);
      }
    }
  }
}

/// Parts are finished one at a time, down to a size that fits the nearest cache.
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
    half = bins.size() / 4;
    for (std::size_t first = 0; first < bins.size(); first += half) {
      inverse_fft_lanes(bins.subspan(first, half), roots);
    }
  }
  for (; 4 * half <= bins.size(); half *= 4) inverse_double_pass(bins, roots, half);
  if (half < bins.size()) fft_pass<false>(bins, roots, half);
}

/// A sum of complex products, in four parts that need not wait for each other.
class ProductSum {
 public:
  HWY_INLINE explicit ProductSum(const ComplexLanes& start)
      : by_real_(start), by_imaginary_(in_every_lane({})) {}

  HWY_INLINE void add(const Bin* bins, std::span<const Complex> factors, std::size_t lane) {
    constexpr std::size_t kFetchAheadBytes = 2048;
#pragma GCC unroll 2
    for (const Complex& factor : factors) {
      __builtin_prefetch(reinterpret_cast<const char*>(bins) + kFetchAheadBytes);
      const ComplexLanes bin = load_bin(*bins++, lane);
      add_scaled_bin(bin, factor.real(), by_real_);
      add_scaled_bin(bin, factor.imag(), by_imaginary_);
    }
  }

  HWY_INLINE ComplexLanes total() const {
    return {hn::Sub(by_real_.real, by_imaginary_.imaginary),
            hn::Add(by_real_.imaginary, by_imaginary_.real)};
  }

 private:
  ComplexLanes by_real_;
  ComplexLanes by_imaginary_;
};

void sum_products_lanes(std::span<const Complex> rings, std::size_t first,
                        std::span<const Bin> bins, std::span<const Bin> carried,
                        std::span<Bin> sums) {
  const std::size_t ring_size = rings.size() / sums.size();
  const std::size_t terms = bins.size() / sums.size();
  const std::size_t before_wrap = std::min(terms, ring_size - first);
  for (std::size_t k = 0; k < sums.size(); ++k) {
    const std::span<const Complex> ring = rings.subspan(k * ring_size, ring_size);
    for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
      ProductSum sum(carried.empty() ? in_every_lane({}) : load_bin(carried[k], lane));
      sum.add(bins.data() + k * terms, ring.subspan(first, before_wrap), lane);
      sum.add(bins.data() + k * terms + before_wrap, ring.first(terms - before_wrap), lane);
      store_bin(sum.total(), sums[k], lane);
    }
  }
}

void fold_eighths_lanes(std::span<const float> signal,
                        std::span<const Bin, kSpectrumChannels> by_eighth,
                        std::span<const Bin> by_frame, std::span<Bin> out) {
  for (std::size_t n = 0; n < out.size(); ++n) {
    for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(ChunkLanes())) {
      ComplexLanes sum = in_every_lane({});
#pragma GCC unroll 8
      for (std::size_t m = 0; m < by_eighth.size(); ++m) {
        add_scaled_bin(load_bin(by_eighth[m], lane), signal[n + m * out.size()], sum);
      }
      store_bin(times(sum, load_bin(by_frame[n], lane)), out[n], lane);
    }
  }
}

void untwist_lanes(std::span<const Bin> bins, std::span<const Complex> twists, std::span<Chunk> now,
                   std::span<Chunk> later) {
  const ChunkLanes d;
  for (std::size_t n = 0; n < bins.size(); ++n) {
    for (std::size_t lane = 0; lane < kSpectrumChannels; lane += hn::Lanes(d)) {
      const ComplexLanes halves = over(load_bin(bins[n], lane), in_every_lane(twists[n]));
      hn::StoreU(hn::Add(halves.real, hn::LoadU(d, &later[n][lane])), d, &now[n][lane]);
      hn::StoreU(halves.imaginary, d, &later[n][lane]);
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
HWY_EXPORT(fold_eighths_lanes);
HWY_EXPORT(untwist_lanes);

void forward_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(forward_fft_lanes)(bins, roots);
}

void inverse_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept {
  HWY_DYNAMIC_DISPATCH(inverse_fft_lanes)(bins, roots);
}

void sum_products(std::span<const Complex> rings, std::size_t first, std::span<const Bin> bins,
                  std::span<const Bin> carried, std::span<Bin> sums) noexcept {
  if (!sums.empty()) HWY_DYNAMIC_DISPATCH(sum_products_lanes)(rings, first, bins, carried, sums);
}

void fold_eighths(std::span<const float> signal, std::span<const Bin, kSpectrumChannels> by_eighth,
                  std::span<const Bin> by_frame, std::span<Bin> out) noexcept {
  HWY_DYNAMIC_DISPATCH(fold_eighths_lanes)(signal, by_eighth, by_frame, out);
}

void untwist(std::span<const Bin> bins, std::span<const Complex> twists, std::span<Chunk> now,
             std::span<Chunk> later) noexcept {
  HWY_DYNAMIC_DISPATCH(untwist_lanes)(bins, twists, now, later);
}

}  // namespace footfall::dsp
#endif
