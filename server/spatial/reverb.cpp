#include "spatial/reverb.h"

#include "dsp/kernels/gain.h"
#include "spatial/panner.h"

namespace footfall::spatial {
namespace {

constexpr int kCubeCorners = 8;

bool is_ambisonic(const Layout& layout) {
  return layout.kind == Layout::Kind::kBinaural || layout.kind == Layout::Kind::kAmbix;
}

}  // namespace

int Reverb::response_count(const Layout& layout) {
  if (layout.kind == Layout::Kind::kSpeakers) return static_cast<int>(layout.speakers.size());
  return is_ambisonic(layout) ? kCubeCorners : make_panner(layout)->channel_count();
}

Reverb::Reverb(dsp::Timing timing, const Layout& layout, const Responses& responses)
    : convolver_(responses, timing.block_frames), tails_(responses.size()) {
  // Long enough for the convolver's own memory to have emptied too.
  for (const auto& taps : responses) tail_frames_ = std::max(tail_frames_, 2 * taps.size() + 1024);
  if (!is_ambisonic(layout)) return;
  for (int corner = 0; corner < kCubeCorners; ++corner) {
    const auto side = [&](int bit) { return (corner & bit) == 0 ? -1.0F : 1.0F; };
    encodings_.push_back(
        spherical_harmonics(unit({side(1), side(2), side(4)}), layout.order, kFullWeights));
  }
}

void Reverb::process(std::span<const float> send, dsp::Ramp gain,
                     std::span<dsp::Block> mix) noexcept {
  if (dsp::peak(send) > 0.0F) frames_left_ = tail_frames_;
  if (frames_left_ < send.size()) return;
  frames_left_ -= send.size();

  convolver_.process(send, tails_);
  for (std::size_t tail = 0; tail < tails_.size(); ++tail) {
    const std::span<const float> sound = tails_[tail].first(send.size());
    if (encodings_.empty()) {
      dsp::add_scaled(sound, gain, mix[tail].samples);
      continue;
    }
    for (std::size_t harmonic = 0; harmonic < mix.size(); ++harmonic) {
      dsp::add_scaled(sound, gain * dsp::Ramp{encodings_[tail][harmonic]}, mix[harmonic].samples);
    }
  }
}

}  // namespace footfall::spatial
