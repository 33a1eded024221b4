#pragma once

#include <span>
#include <vector>

#include "dsp/kernels/spectra.h"

namespace footfall::dsp {

/// The spectrum of one real signal of N frames, after a twist by a quarter turn over its length.
/// Its bins are in the order that `forward_fft` gives.
///
/// The first three passes of that transform leave eight independent ones, an eighth as long. They
/// run side by side in the lanes that would otherwise hold eight channels.
class TwistedSpectrum {
 public:
  /// A power of two, and at least 16.
  explicit TwistedSpectrum(std::size_t frames);

  /// `roots` are as for a `forward_fft` of N bins. Audio thread.
  void take(std::span<const float> signal, std::span<const Complex> roots) noexcept;

  [[nodiscard]] Complex operator[](std::size_t k) const noexcept {
    const Bin& bin = eighths_[k & (eighths_.size() - 1)];
    return {bin.real[k >> eighth_bits_], bin.imaginary[k >> eighth_bits_]};
  }

 private:
  /// The factor on frame `n + m N / 8` is `by_eighth_[m]` times `by_frame_[n]`.
  std::array<Bin, kSpectrumChannels> by_eighth_;
  std::vector<Bin> by_frame_;
  std::vector<Bin> eighths_;
  std::size_t eighth_bits_;
};

}  // namespace footfall::dsp
