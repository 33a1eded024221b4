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

/// For each of `sums`, `rings` holds a ring of factors and `bins` a run that is no longer. Each sum
/// is its run times its ring from place `first` on, plus what is `carried`, which may be empty.
void sum_products(std::span<const Complex> rings, std::size_t first, std::span<const Bin> bins,
                  std::span<const Bin> carried, std::span<Bin> sums) noexcept;

/// `out[n]` is `by_frame[n]` times the sum of `by_eighth[m]` * `signal[n + m * out.size()]`.
void fold_eighths(std::span<const float> signal, std::span<const Bin, kSpectrumChannels> by_eighth,
                  std::span<const Bin> by_frame, std::span<Bin> out) noexcept;

/// Divides each bin by its twist, which is of size 1. `now` is then the real part plus what `later`
/// held, and `later` is the imaginary part.
void untwist(std::span<const Bin> bins, std::span<const Complex> twists, std::span<Chunk> now,
             std::span<Chunk> later) noexcept;

}  // namespace footfall::dsp
