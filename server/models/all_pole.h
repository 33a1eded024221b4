#pragma once

#include <span>

#include "dsp/fixed_vector.h"
#include "dsp/random.h"

namespace footfall::models {

inline constexpr int kMaxLpcOrder = 48;

/// The reflection coefficients of a linear predictor, each between -1 and 1.
using Reflections = dsp::FixedVector<float, kMaxLpcOrder>;

/// An LPC synthesis filter, as the normalised lattice of Gray and Markel (1975). Every stage is a
/// rotation, so it is stable whatever its coefficients, and white noise keeps its power through it.
class AllPole {
 public:
  /// The state stays, so a sounding filter can be changed.
  void set(const Reflections& reflections) noexcept;

  /// Puts it in a state that white noise of level 1 might have left, so that even a sharp resonance
  /// is at its full level from the first sample.
  void stir(dsp::Random& random) noexcept;

  /// Filters in place. Audio thread.
  void process(std::span<float> signal) noexcept;

 private:
  std::array<float, kMaxLpcOrder> sines_{};
  std::array<float, kMaxLpcOrder> cosines_{};
  std::array<float, kMaxLpcOrder + 1> backward_{};
  std::size_t order_ = 0;
};

}  // namespace footfall::models
