#include "spatial/mixer.h"

#include <algorithm>
#include <utility>

#include "dsp/kernels/matrix.h"

namespace footfall::spatial {

Mixer::Mixer(dsp::Timing timing, const Layout& layout)
    : panner_(make_panner(layout)),
      block_frames_(timing.block_frames),
      channels_(panner_->channel_count()),
      outputs_(channels_) {}

void Mixer::aim(Route& route, const Placement& placement, const Listener& listener) const noexcept {
  if (!route.resting_ && !route.catching_up_ && placement == route.placement_ &&
      listener == route.listener_) {
    std::fill_n(route.changes_.begin(), channels_, 0.0F);
    route.blocks_left_ = 1;
    return;
  }
  route.placement_ = placement;
  route.listener_ = listener;
  std::array<float, kMaxChannels> gains;
  panner_->pan(placement, listener, std::span(gains).first(channels_));
  aim(route, gains);
}

void Mixer::aim(Route& route, std::span<const float> gains) const noexcept {
  if (route.resting_) std::copy_n(gains.begin(), channels_, route.gains_.begin());
  route.resting_ = false;
  route.blocks_left_ = Route::kFramesPerAim / block_frames_;
  // No real motion is this fast. A source that jumps through the head would otherwise click.
  constexpr float kMostChangePerAim = 0.12F;
  float change = kMostChangePerAim;
  for (int channel = 0; channel < channels_; ++channel) {
    change = std::max(change, std::abs(gains[channel] - route.gains_[channel]));
  }
  route.catching_up_ = change > kMostChangePerAim;
  const float share = kMostChangePerAim / (change * route.blocks_left_);
  for (int channel = 0; channel < channels_; ++channel) {
    route.changes_[channel] = (gains[channel] - route.gains_[channel]) * share;
  }
}

void Mixer::clear_if_taken() noexcept {
  if (!std::exchange(taken_, false)) return;
  for (dsp::Block& output : outputs_) output.clear();
}

void Mixer::add(const dsp::Block& block, Route& route) noexcept {
  clear_if_taken();
  dsp::add_to_each(block.first(block_frames_), route.gains_, route.changes_, outputs_);
  --route.blocks_left_;
}

std::span<dsp::Block> Mixer::mix() noexcept {
  clear_if_taken();
  taken_ = true;
  return outputs_;
}

}  // namespace footfall::spatial
