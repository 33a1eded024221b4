#include "engine/channel_strip.h"

#include "dsp/kernels/gain.h"
#include "protocol/addresses.h"

namespace footfall::engine {

ChannelStrip::ChannelStrip(dsp::Timing timing, float gain_db, float delay_s)
    : timing_(timing),
      fixed_gain_db_(gain_db),
      fixed_delay_s_(delay_s),
      fader_(timing, gain_db),
      line_(static_cast<int>(
          timing.sample_rate_hz *
          (delay_s + protocol::row_of(protocol::Address::kSpeakerDelay).arguments.high))) {
  set_delay_s(0.0F);
}

void ChannelStrip::set_delay_s(float delay_s) noexcept {
  wanted_frames_ =
      static_cast<int>(std::lround((fixed_delay_s_ + delay_s) * timing_.sample_rate_hz));
}

void ChannelStrip::process(std::span<float> signal, bool first_block) noexcept {
  const dsp::Ramp gain = fader_.advance(first_block);
  if (gain.from != 1.0F || gain.to != 1.0F) dsp::scale(gain, signal);

  if (old_share_ == 0.0F && wanted_frames_ != delay_frames_) {
    old_frames_ = delay_frames_;
    delay_frames_ = wanted_frames_;
    old_share_ = first_block ? 0.0F : 1.0F;
  }
  line_.write(signal);
  if (delay_frames_ > 0) line_.read(delay_frames_, signal);
  if (old_share_ == 0.0F) return;

  const dsp::Ramp old{old_share_, std::max(old_share_ - timing_.block_s() / kGlideS, 0.0F)};
  old_share_ = old.to;
  dsp::Block before;
  line_.read(old_frames_, before.first(signal.size()));
  dsp::scale({1.0F - old.from, 1.0F - old.to}, signal);
  dsp::add_scaled(before.first(signal.size()), old, signal);
}

}  // namespace footfall::engine
