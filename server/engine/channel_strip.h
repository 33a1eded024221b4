#pragma once

#include "dsp/kernels/gain.h"
#include "dsp/switched_delay.h"
#include "engine/controls.h"
#include "protocol/addresses.h"

namespace footfall::engine {

/// One output's calibration: a trim, and a delay that lines it up with the farthest speaker. For
/// the audio thread.
class ChannelStrip {
 public:
  /// What is set later comes on top of these two.
  ChannelStrip(dsp::Timing timing, float gain_db, float delay_s)
      : fixed_gain_db_(gain_db),
        fixed_delay_s_(delay_s),
        fader_(timing, gain_db),
        delay_(timing,
               delay_s + protocol::row_of(protocol::Address::kSpeakerDelay).arguments.high) {
    delay_.set(delay_s);
  }

  void set_gain_db(float gain_db) noexcept { fader_.set_db(fixed_gain_db_ + gain_db); }
  void set_delay_s(float delay_s) noexcept { delay_.set(fixed_delay_s_ + delay_s); }

  void process(std::span<float> signal, bool first_block) noexcept {
    const dsp::Ramp gain = fader_.advance(first_block);
    if (gain.from != 1.0F || gain.to != 1.0F) dsp::scale(gain, signal);
    delay_.process(signal, first_block);
  }

 private:
  float fixed_gain_db_;
  float fixed_delay_s_;
  Fader fader_;
  dsp::SwitchedDelay delay_;
};

}  // namespace footfall::engine
