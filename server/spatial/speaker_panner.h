#pragma once

#include "spatial/decoder.h"
#include "spatial/panner.h"

namespace footfall::spatial {

/// Pans to a speaker array, for a listener who walks about in it.
///
/// The decoder never changes. Instead each source is aimed at the spot where the listener's line of
/// sight to it meets the array, and each speaker's gain makes up for its distance from the
/// listener. Both are smooth in the listener's position, and cheap enough to redo for each source.
class SpeakerPanner final : public Panner {
 public:
  explicit SpeakerPanner(const Layout& layout);

  int channel_count() const noexcept override { return static_cast<int>(speakers_.size()); }
  void pan(const Placement& placement, const Listener& listener,
           std::span<float> gains) const noexcept override;
  void pan_plane_wave(Vec3 direction, int order, const Listener& listener,
                      std::span<float> gains) const noexcept override;

 private:
  // Positions here are from the centre at ear height.

  /// The nearest offset that the array can play: it has no speakers below its lowest.
  [[nodiscard]] Vec3 within_reach(Vec3 offset) const noexcept;
  [[nodiscard]] Vec3 through_array(Vec3 ears, Vec3 direction) const noexcept;
  [[nodiscard]] Vec3 energy_vector(Vec3 ears, std::span<const float> gains) const noexcept;
  void aim(Vec3 ears, Vec3 direction, float focus, std::span<float> gains) const noexcept;
  void make_up_distances(Vec3 ears, std::span<float> gains) const noexcept;
  void spare_the_ears(Vec3 ears, std::span<float> gains) const noexcept;

  std::vector<Vec3> speakers_;
  std::vector<float> central_gains_;  ///< What `make_up_distances` comes to at the centre.
  Decoder decoder_;
  float mean_radius_m_;
  float lowest_slope_ = 0.0F;
};

}  // namespace footfall::spatial
