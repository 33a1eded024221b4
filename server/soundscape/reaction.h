#pragma once

#include "dsp/block.h"
#include "protocol/geometry.h"

namespace footfall::soundscape {

/// How an animal takes the listener.
struct Temper {
  enum class Kind { kBold, kHush, kFlee };

  Kind kind = Kind::kBold;
  float shy_m = 3.0F;  ///< On the floor's plane. A stamp carries farther.
  float shy_s = 8.0F;
};

/// The listener, as the soundscape senses them in one block.
struct Presence {
  Vec3 position;
  bool stamped = false;
};

/// One animal's fright and its calming down. For the audio thread.
class Reaction {
 public:
  Reaction(dsp::Timing timing, Temper temper) noexcept
      : temper_(temper), block_s_(timing.block_s()) {}

  /// `presence` is null while the soundscape ignores the listener. True in the block it takes off.
  bool advance(Vec3 home, const Presence* presence) noexcept;

  [[nodiscard]] bool hushed() const noexcept { return quiet_s_ > 0.0; }
  /// From home to where it has fled.
  [[nodiscard]] Vec3 flight() const noexcept { return away_ * flown_m_; }

 private:
  Temper temper_;
  float block_s_;
  double quiet_s_ = 0.0;
  Vec3 away_;
  float flown_m_ = 0.0F;
};

}  // namespace footfall::soundscape
