#pragma once

#include "dsp/glide.h"
#include "protocol/geometry.h"

namespace footfall::engine {

/// Long enough for no change to click, and for a tracker at 30 Hz to move smoothly.
inline constexpr float kGlideS = 0.04F;

/// Glides a block nearer to `target`. What is `unheard` so far goes straight there.
inline float follow(dsp::Glide& glide, float target, bool unheard) noexcept {
  glide.aim(target);
  if (unheard) glide.arrive();
  return glide.advance().to;
}

/// A gain and a mute, which glide.
class Fader {
 public:
  explicit Fader(dsp::Timing timing, float gain_db = 0.0F, float glide_s = kGlideS) noexcept
      : gain_(dsp::gain_from_db(gain_db)), glide_(timing, glide_s, gain_) {}

  void set_db(float gain_db) noexcept {
    gain_ = dsp::gain_from_db(gain_db);
    mute(muted_);
  }
  void mute(bool muted) noexcept {
    muted_ = muted;
    glide_.aim(muted ? 0.0F : gain_);
  }
  dsp::Ramp advance(bool unheard) noexcept {
    if (unheard) glide_.arrive();
    return glide_.advance();
  }

 private:
  float gain_;
  bool muted_ = false;
  dsp::Glide glide_;
};

/// A position that glides.
class Place {
 public:
  Place(dsp::Timing timing, Vec3 position, float glide_s = kGlideS) noexcept
      : x_(timing, glide_s, position.x),
        y_(timing, glide_s, position.y),
        z_(timing, glide_s, position.z) {}

  Vec3 advance(Vec3 target, bool unheard) noexcept {
    return {follow(x_, target.x, unheard), follow(y_, target.y, unheard),
            follow(z_, target.z, unheard)};
  }

 private:
  dsp::Glide x_;
  dsp::Glide y_;
  dsp::Glide z_;
};

}  // namespace footfall::engine
