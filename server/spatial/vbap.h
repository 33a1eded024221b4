#pragma once

#include <array>
#include <vector>

#include "protocol/geometry.h"

namespace footfall::spatial {

// Vector-base amplitude panning (Pulkki, 1997), which decoders are designed from. Speakers are unit
// vectors, and the gains that come back have a total power of 1. Not for the audio thread.

/// Between the two neighbours on a ring.
[[nodiscard]] std::vector<float> pan_on_ring(const std::vector<Vec3>& speakers, float azimuth);

/// Within the triangles of the speakers' convex hull.
class SpeakerHull {
 public:
  /// Imaginary speakers close whatever side is open. What they would play goes to their neighbours.
  explicit SpeakerHull(std::vector<Vec3> speakers);

  [[nodiscard]] std::vector<float> pan(Vec3 target) const;

 private:
  using Triangle = std::array<std::size_t, 3>;

  void triangulate();
  [[nodiscard]] bool is_face(const Triangle& corners) const;
  void share_out(std::size_t imaginary, std::vector<float>& gains) const;

  std::vector<Vec3> corners_;
  std::size_t real_count_;
  std::vector<Triangle> faces_;
};

}  // namespace footfall::spatial
