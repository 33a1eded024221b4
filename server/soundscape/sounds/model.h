#pragma once

#include <span>

namespace footfall::soundscape::sounds {

/// One way of making sound, with an RMS near 1 while it sounds. All of it is for the audio thread,
/// and means what it does in a `Generator`.
class Model {
 public:
  virtual ~Model() = default;

  /// `swell_place` runs from 0 to 1: see `Swell`.
  virtual bool render(float swell_place, std::span<float> out) noexcept = 0;
  virtual void hush(bool /*hushed*/) noexcept {}
  virtual void startle() noexcept {}
};

}  // namespace footfall::soundscape::sounds
