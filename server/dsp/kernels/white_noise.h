#pragma once

#include <cstdint>
#include <span>

#include "dsp/glide.h"

namespace footfall::dsp {

/// A place in one of 2³² streams of noise, each a day long.
struct NoiseStream {
  explicit NoiseStream(std::uint64_t seed = 0) noexcept
      : key(static_cast<std::uint32_t>(seed >> 32U)), place(static_cast<std::uint32_t>(seed)) {}

  std::uint32_t key;
  std::uint32_t place;
};

/// Overwrites a whole block with noise whose RMS is `gain`.
void fill_white_noise(NoiseStream& stream, Ramp gain, std::span<float> out) noexcept;

}  // namespace footfall::dsp
