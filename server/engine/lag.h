#pragma once

#include "dsp/switched_delay.h"
#include "protocol/addresses.h"

namespace footfall::engine {

/// Holds back the sound of one foot, for studies of agency. For the audio thread.
class Lag {
 public:
  explicit Lag(dsp::Timing timing)
      : timing_(timing),
        longest_s_(protocol::row_of(protocol::Address::kFootstepsDelay).arguments.high),
        delay_(timing, longest_s_) {}

  void set(float delay_s) noexcept {
    delay_.set(delay_s);
    delay_s_ = delay_s;
  }

  [[nodiscard]] float delay_s() const noexcept { return delay_s_; }

  /// Null is silence, both ways.
  const dsp::Block* pass(const dsp::Block* sound) noexcept {
    const bool unheard = quiet_s_ > delay_s_ + kFadeS;
    quiet_s_ = sound != nullptr ? 0.0F : std::min(quiet_s_ + timing_.block_s(), 2.0F * longest_s_);
    // It is fed until it holds nothing but silence, so that a longer delay finds no old step in it.
    if (quiet_s_ == 2.0F * longest_s_) return nullptr;
    block_ = sound != nullptr ? *sound : dsp::Block{};
    delay_.process(block_.first(timing_.block_frames), unheard);
    return quiet_s_ > delay_s_ + kFadeS ? nullptr : &block_;
  }

 private:
  static constexpr float kFadeS = 0.05F;

  dsp::Block block_;
  dsp::Timing timing_;
  float longest_s_;
  dsp::SwitchedDelay delay_;
  float delay_s_ = 0.0F;
  float quiet_s_ = 2.0F * longest_s_;
};

}  // namespace footfall::engine
