#pragma once

#include <cmath>

#include "dsp/block.h"
#include "dsp/units.h"

namespace footfall::dsp {

/// A value at the start and at the end of a block. Kernels draw a straight line between them.
struct Ramp {
  float from = 0.0F;
  float to = from;

  [[nodiscard]] bool silent() const noexcept { return from == 0.0F && to == 0.0F; }
  [[nodiscard]] friend Ramp operator*(Ramp a, Ramp b) noexcept {
    return {a.from * b.from, a.to * b.to};
  }
};

/// A control that moves to its target along an S-curve (two poles), and arrives exactly.
class Glide {
 public:
  /// A jump is nine tenths done after `glide_s`.
  Glide(Timing timing, float glide_s, float value) noexcept
      : keep_(decay_factor(timing.block_s(), glide_s / kTimeConstantsToNineTenths)) {
    jump(value);
  }

  void aim(float target) noexcept { target_ = target; }
  void jump(float value) noexcept { target_ = lead_ = value_ = value; }
  void arrive() noexcept { jump(target_); }

  /// Moves on by one block.
  Ramp advance() noexcept {
    if (value_ == target_ && lead_ == target_) return {value_};
    const float from = value_;
    lead_ = target_ + (lead_ - target_) * keep_;
    value_ = lead_ + (value_ - lead_) * keep_;
    const float distance = std::abs(value_ - target_) + std::abs(lead_ - target_);
    if (distance <= kInaudible + kNearEnough * std::abs(target_)) arrive();
    return {from, value_};
  }

  [[nodiscard]] float value() const noexcept { return value_; }
  [[nodiscard]] float target() const noexcept { return target_; }

 private:
  static constexpr float kTimeConstantsToNineTenths = 3.9F;
  static constexpr float kNearEnough = 1e-4F;

  float keep_;
  float target_ = 0.0F;
  float lead_ = 0.0F;
  float value_ = 0.0F;
};

}  // namespace footfall::dsp
