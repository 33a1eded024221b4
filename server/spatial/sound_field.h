#pragma once

#include "spatial/harmonics.h"
#include "spatial/mixer.h"

namespace footfall::spatial {

/// Plays an AmbiX recording on any layout. The field is taken apart into plane waves that add up to
/// it exactly, and the panner places those; on headphones, that also turns it against the head.
class SoundField {
 public:
  explicit SoundField(int order);

  /// Aims one route for each of the recording's channels. Audio thread.
  void aim(std::span<Route> routes, const Mixer& mixer, float everywhere,
           const Listener& listener) const noexcept;

 private:
  int order_;
  std::vector<Vec3> directions_;
  std::vector<Harmonics> shares_;  ///< Of each channel, in each plane wave.
};

}  // namespace footfall::spatial
