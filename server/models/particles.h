#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/kernels/collisions.h"
#include "dsp/random.h"

namespace footfall::models {

/// Cook's (2002) stochastic particles, PhISEM: collisions at random times, each a short burst of
/// noise. The caller keeps the system's energy, and colours the result.
class Particles {
 public:
  struct Parameters {
    float collisions_per_s = 1000.0F;
    float burst_decay_s = 0.001F;
    /// 0 makes every collision the same size, as Cook does; 1 makes a few stand out.
    float unevenness = 0.5F;
  };

  Particles(dsp::Timing timing, dsp::Seed seed) noexcept;

  void set(const Parameters& parameters) noexcept;

  /// Makes one collision at the start of the next block.
  void collide(float energy) noexcept { collisions_.level += energy * loudness_; }

  /// Overwrites a block. At an `activity` of 1 its RMS is `energy`, whatever the parameters; less
  /// activity makes fewer collisions. Audio thread.
  void render(dsp::Ramp energy, float activity, std::span<float> out) noexcept;

  [[nodiscard]] bool silent() const noexcept { return collisions_.level < dsp::kInaudible; }

 private:
  dsp::Collisions collisions_;
  float sample_rate_hz_;
  float probability_ = 0.0F;
  float loudness_ = 0.0F;
};

}  // namespace footfall::models
