#pragma once

#include <span>

#include "dsp/biquad.h"
#include "dsp/fixed_vector.h"
#include "dsp/kernels/state_space.h"

namespace footfall::dsp {

inline constexpr int kMaxSections = kChunkFrames / 2;
using Sections = FixedVector<Section, kMaxSections>;
using Biquads = FixedVector<Biquad, kMaxSections>;

/// Up to four second-order sections in series, for little more than the price of one. A redesign
/// costs as much as filtering some ten blocks, so it suits colours that change once a step, not
/// fast sweeps.
class Filter {
 public:
  /// The state stays, so a sounding filter can be changed. Audio thread.
  void design(const Sections& sections, float sample_rate_hz) noexcept;
  void design(const Biquads& biquads) noexcept;

  /// Filters whole blocks in place. With no sections, it leaves them as they are. Audio thread.
  void process(std::span<float> signal) noexcept {
    if (system_.order > 0) run_state_space(system_, signal);
  }

  void reset() noexcept { system_.state.fill(0.0F); }

 private:
  StateSpace system_;
};

}  // namespace footfall::dsp
