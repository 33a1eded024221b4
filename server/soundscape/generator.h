#pragma once

#include <span>

namespace footfall::soundscape {

/// What a source plays: one channel that goes on for ever. It is made on the control thread, with
/// all the memory it will need, and then belongs to the audio thread.
class Generator {
 public:
  virtual ~Generator() = default;

  /// Overwrites a block; or returns false, and leaves `out` undefined, when the block is silent.
  virtual bool render(std::span<float> out) noexcept = 0;

  /// While hushed, a living thing finishes its call and starts no other. Wind does not care.
  virtual void hush(bool /*hushed*/) noexcept {}

  /// It takes fright now: wings beat, or it gives its alarm, if it has either.
  virtual void startle() noexcept {}
};

}  // namespace footfall::soundscape
