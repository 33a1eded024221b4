#pragma once

#include "dsp/delay_line.h"

namespace footfall::dsp {

/// A delay of whole frames. A change is a cross-fade, so it neither clicks nor bends the pitch.
class SwitchedDelay {
 public:
  SwitchedDelay(Timing timing, float longest_s);

  void set(float delay_s) noexcept;

  /// With `unheard`, a change needs no fade. Audio thread.
  void process(std::span<float> signal, bool unheard) noexcept;

 private:
  Timing timing_;
  DelayLine line_;
  int wanted_frames_ = 0;
  int delay_frames_ = 0;
  int old_frames_ = 0;
  float old_share_ = 0.0F;
};

}  // namespace footfall::dsp
