#pragma once

#include <memory>
#include <span>

#include "dsp/units.h"
#include "spatial/layout.h"

namespace footfall::spatial {

struct Listener {
  Vec3 position = kCentre;
  Quaternion orientation;

  friend bool operator==(const Listener&, const Listener&) = default;
};

struct Placement {
  Vec3 position = kCentre;
  float spread = 0.0F;  ///< From a point (0) to all round (1).
  /// At 1 it comes equally from every speaker, wherever it and the listener are.
  float everywhere = 0.0F;
  /// Footsteps are on the floor of the room: speakers play them from that side of the centre. Any
  /// other source is aimed so that its direction is right at the listener.
  bool underfoot = false;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// Within this distance of the ears a source widens, until at 0 it has no direction.
inline constexpr float kWideningRadiusM = 1.0F;

[[nodiscard]] inline float focus_at(float distance_m, float spread) noexcept {
  return dsp::smoothstep(distance_m / kWideningRadiusM) * (1.0F - spread);
}

/// Turns a place into a gain for each channel of the mix, at a constant loudness. Encoding and
/// decoding are folded into those gains, so a source costs one multiplication a channel. Its
/// methods are for the audio thread.
class Panner {
 public:
  virtual ~Panner() = default;

  [[nodiscard]] virtual int channel_count() const noexcept = 0;

  virtual void pan(const Placement& placement, const Listener& listener,
                   std::span<float> gains) const noexcept = 0;

  /// A far source, as a recording of that ambisonic order holds it. Unlike `pan` this is linear in
  /// the harmonics, so a whole sound field can be built from it.
  virtual void pan_plane_wave(Vec3 direction, int order, const Listener& listener,
                              std::span<float> gains) const noexcept = 0;
};

[[nodiscard]] std::unique_ptr<Panner> make_panner(const Layout& layout);

}  // namespace footfall::spatial
