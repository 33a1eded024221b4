#pragma once

#include <algorithm>

#include "dsp/filter.h"

namespace footfall::spatial {

/// A fourth-order Linkwitz-Riley crossover: each band is 6 dB down where they meet, and in phase.
class Crossover {
 public:
  /// May be called while it sounds. Audio thread.
  void set(float hz, float sample_rate_hz) noexcept {
    const dsp::Section low{dsp::Shape::kLowpass, hz};
    const dsp::Section high{dsp::Shape::kHighpass, hz};
    low_.design({low, low}, sample_rate_hz);
    high_.design({high, high}, sample_rate_hz);
  }

  /// Leaves the high band in `signal`, and overwrites `low`. Audio thread.
  void split(std::span<float> signal, std::span<float> low) noexcept {
    std::copy(signal.begin(), signal.end(), low.begin());
    low_.process(low);
    high_.process(signal);
  }

 private:
  dsp::Filter low_;
  dsp::Filter high_;
};

}  // namespace footfall::spatial
