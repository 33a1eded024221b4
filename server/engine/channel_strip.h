#pragma once

#include "dsp/delay_line.h"
#include "engine/controls.h"

namespace footfall::engine {

/// One output's calibration: a trim, and a delay that lines it up with the farthest speaker. For
/// the audio thread.
class ChannelStrip {
 public:
  /// What is set later comes on top of these two.
  ChannelStrip(dsp::Timing timing, float gain_db, float delay_s);

  void set_gain_db(float gain_db) noexcept { fader_.set_db(fixed_gain_db_ + gain_db); }
  void set_delay_s(float delay_s) noexcept;

  void process(std::span<float> signal, bool first_block) noexcept;

 private:
  dsp::Timing timing_;
  float fixed_gain_db_;
  float fixed_delay_s_;
  Fader fader_;
  dsp::DelayLine line_;
  int wanted_frames_ = 0;
  int delay_frames_ = 0;
  int old_frames_ = 0;
  float old_share_ = 0.0F;  ///< A change of delay is a cross-fade.
};

}  // namespace footfall::engine
