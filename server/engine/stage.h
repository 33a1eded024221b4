#pragma once

#include "dsp/kernels/gain.h"
#include "spatial/mixer.h"

namespace footfall::engine {

/// Where walkers and sources put one block's sound.
struct Stage {
  spatial::Mixer& mixer;
  const spatial::Layout& layout;
  spatial::Listener listener;
  std::span<float> reverb_send;  ///< Empty while there is no reverb.
  float radius_m;
  /// Nothing has been heard yet, so settings made at time 0 apply from the first sample.
  bool first_block;

  /// `mono` is the plain sum of the sources.
  [[nodiscard]] bool has_distance() const noexcept {
    return layout.kind != spatial::Layout::Kind::kMono;
  }

  void send_to_reverb(const dsp::Block& block) const noexcept {
    if (!reverb_send.empty()) dsp::add_scaled(block.first(reverb_send.size()), {1.0F}, reverb_send);
  }
};

}  // namespace footfall::engine
