#pragma once

#include "engine/controls.h"
#include "protocol/request.h"
#include "spatial/panner.h"

namespace footfall::engine {

/// The listener's position and orientation, gliding after the tracker. For the audio thread.
class Head {
 public:
  explicit Head(dsp::Timing timing) noexcept;

  void act(const protocol::Action& action) noexcept;
  const spatial::Listener& advance(bool unheard) noexcept;

  /// As last reported.
  [[nodiscard]] const spatial::Listener& target() const noexcept { return target_; }

 private:
  spatial::Listener target_;
  spatial::Listener now_;
  Place place_;
  float turn_share_;
};

}  // namespace footfall::engine
