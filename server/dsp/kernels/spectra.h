#pragma once

#include <complex>
#include <span>

#include "dsp/kernels/chunk.h"

namespace footfall::dsp {

inline constexpr int kSpectrumChannels = kChunkFrames;

/// One complex number for each of eight channels. With the channels side by side, a plain radix-2
/// transform fills every lane, and no shuffles are needed.
struct alignas(64) Bin {
  Chunk real{};
  Chunk imaginary{};
};

using Complex = std::complex<float>;

// Both take a power of two of bins, and `roots[k]` = exp(-2πik / bins) for half as many. Spectra
// are in bit-reversed order, which a convolution does not mind. Neither scales its result.
void forward_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept;
void inverse_fft(std::span<Bin> bins, std::span<const Complex> roots) noexcept;

/// `sums[k]` is the sum of `bins[k * n + j]` * `factors[k * n + (first + j) % n]` over j < n. Both
/// are read straight through, which is what counts: a long response does not fit in the cache.
void sum_products(std::span<const Complex> factors, std::size_t first, std::span<const Bin> bins,
                  std::span<Bin> sums) noexcept;

}  // namespace footfall::dsp
