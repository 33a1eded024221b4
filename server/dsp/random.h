#pragma once

#include <cmath>
#include <cstdint>
#include <string_view>

#include "dsp/units.h"

namespace footfall::dsp {

/// The root of a tree of independent random streams. Each voice gets a child of its own, so what
/// one voice draws never changes another.
struct Seed {
  std::uint64_t value = 0;

  /// The finaliser of SplitMix64 (Steele, Lea and Flood, 2014).
  [[nodiscard]] constexpr Seed child(std::uint64_t index) const noexcept {
    std::uint64_t bits = value + (index + 1) * 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return {bits ^ (bits >> 31U)};
  }

  [[nodiscard]] constexpr Seed child(std::string_view name) const noexcept {
    Seed seed = *this;
    for (const char letter : name) seed = seed.child(static_cast<unsigned char>(letter));
    return seed;
  }
};

/// A value that is drawn afresh each time it is used.
struct Range {
  float low = 0.0F;
  float high = low;
};

/// Control-rate randomness. Unlike the standard distributions, it is the same in every library.
class Random {
 public:
  explicit Random(Seed seed = {}) noexcept : seed_(seed) {}

  [[nodiscard]] Seed seed() noexcept { return seed_.child(draws_++); }

  /// In [0, 1).
  [[nodiscard]] float uniform() noexcept {
    return static_cast<float>(seed().value >> 40U) * 0x1p-24F;
  }
  [[nodiscard]] float uniform(float low, float high) noexcept {
    return low + (high - low) * uniform();
  }
  [[nodiscard]] float uniform(Range range) noexcept { return uniform(range.low, range.high); }

  /// Even on a logarithmic axis, as suits frequencies, times and rates. Both ends are above 0.
  [[nodiscard]] float logarithmic(Range range) noexcept {
    return range.low * std::pow(range.high / range.low, uniform());
  }

  /// In [0, count).
  [[nodiscard]] int index(int count) noexcept { return static_cast<int>(seed().value % count); }

  [[nodiscard]] bool chance(float probability) noexcept { return uniform() < probability; }

  /// With a mean of 1: the wait between the events of a Poisson process.
  [[nodiscard]] float exponential() noexcept { return -std::log(1.0F - uniform()); }

  /// With a mean of 0 and a deviation of 1 (Box and Muller, 1958).
  [[nodiscard]] float normal() noexcept {
    const float radius = std::sqrt(2.0F * exponential());
    return radius * std::cos(kTwoPi * uniform());
  }

 private:
  Seed seed_;
  std::uint64_t draws_ = 0;
};

}  // namespace footfall::dsp
