#include "spatial/panner.h"

#include "spatial/harmonics.h"
#include "spatial/speaker_panner.h"

namespace footfall::spatial {
namespace {

class MonoPanner final : public Panner {
 public:
  int channel_count() const noexcept override { return 1; }
  void pan(const Placement& /*placement*/, const Listener& /*listener*/,
           std::span<float> gains) const noexcept override {
    gains[0] = 1.0F;
  }
  void pan_plane_wave(Vec3 /*direction*/, int /*order*/, const Listener& /*listener*/,
                      std::span<float> gains) const noexcept override {
    gains[0] = 1.0F;
  }
};

/// Two speakers that stay where they are: left and right are the room's.
class StereoPanner final : public Panner {
 public:
  int channel_count() const noexcept override { return 2; }
  void pan(const Placement& placement, const Listener& listener,
           std::span<float> gains) const noexcept override {
    const Vec3 offset =
        on_floor(placement.position - (placement.underfoot ? kCentre : listener.position));
    const float rightwards =
        unit(offset).x * focus_at(length(offset), placement.spread) * (1.0F - placement.everywhere);
    gains[0] = std::cos(0.25F * dsp::kPi * (1.0F + rightwards));
    gains[1] = std::sin(0.25F * dsp::kPi * (1.0F + rightwards));
  }
  /// Two cardioids, back to back.
  void pan_plane_wave(Vec3 direction, int /*order*/, const Listener& /*listener*/,
                      std::span<float> gains) const noexcept override {
    constexpr float kUnitPowerOnAverage = 0.612F;
    gains[0] = kUnitPowerOnAverage * (1.0F - direction.x);
    gains[1] = kUnitPowerOnAverage * (1.0F + direction.x);
  }
};

/// An ambisonic mix: fixed to the room for AmbiX, or to the head for headphones.
class HarmonicPanner final : public Panner {
 public:
  HarmonicPanner(int order, bool follows_head) : order_(order), follows_head_(follows_head) {}

  int channel_count() const noexcept override { return harmonic_count(order_); }
  void pan(const Placement& placement, const Listener& listener,
           std::span<float> gains) const noexcept override {
    const bool from_centre = placement.underfoot && !follows_head_;
    const Vec3 offset = placement.position - (from_centre ? kCentre : listener.position);
    const float focus = focus_at(length(offset), placement.spread) * (1.0F - placement.everywhere);
    encode(unit(offset), order_, focus, listener, gains);
  }
  void pan_plane_wave(Vec3 direction, int order, const Listener& listener,
                      std::span<float> gains) const noexcept override {
    encode(direction, std::min(order, order_), 1.0F, listener, gains);
  }

 private:
  void encode(Vec3 direction, int order, float focus, const Listener& listener,
              std::span<float> gains) const noexcept {
    if (follows_head_) direction = listener.orientation.inverse().rotate(direction);
    const Harmonics harmonics = spherical_harmonics(direction, order, focused(kFullWeights, focus));
    std::copy_n(harmonics.begin(), gains.size(), gains.begin());
  }

  int order_;
  bool follows_head_;
};

}  // namespace

std::unique_ptr<Panner> make_panner(const Layout& layout) {
  using enum Layout::Kind;
  if (layout.kind == kSpeakers) return std::make_unique<SpeakerPanner>(layout);
  if (layout.kind == kMono) return std::make_unique<MonoPanner>();
  if (layout.kind == kStereo || layout.kind == kShoes) return std::make_unique<StereoPanner>();
  return std::make_unique<HarmonicPanner>(layout.order, layout.kind == kBinaural);
}

}  // namespace footfall::spatial
