#include "dsp/switched_delay.h"

#include "dsp/kernels/gain.h"

namespace footfall::dsp {

SwitchedDelay::SwitchedDelay(Timing timing, float longest_s)
    : timing_(timing), line_(static_cast<int>(timing.sample_rate_hz * longest_s)) {}

void SwitchedDelay::set(float delay_s) noexcept {
  wanted_frames_ = static_cast<int>(std::lround(delay_s * timing_.sample_rate_hz));
}

void SwitchedDelay::process(std::span<float> signal, bool unheard) noexcept {
  constexpr float kCrossFadeS = 0.04F;
  if (old_share_ == 0.0F && wanted_frames_ != delay_frames_) {
    old_frames_ = delay_frames_;
    delay_frames_ = wanted_frames_;
    old_share_ = unheard ? 0.0F : 1.0F;
  }
  line_.write(signal);
  if (delay_frames_ > 0) line_.read(delay_frames_, signal);
  if (old_share_ == 0.0F) return;

  const Ramp old{old_share_, std::max(old_share_ - timing_.block_s() / kCrossFadeS, 0.0F)};
  old_share_ = old.to;
  Block before;
  line_.read(old_frames_, before.first(signal.size()));
  scale({1.0F - old.from, 1.0F - old.to}, signal);
  add_scaled(before.first(signal.size()), old, signal);
}

}  // namespace footfall::dsp
