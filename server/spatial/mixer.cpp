#include "spatial/mixer.h"

#include <algorithm>

namespace footfall::spatial {

Mixer::Mixer(dsp::Timing timing, const Layout& layout, int most_inputs)
    : panner_(make_panner(layout)),
      block_frames_(timing.block_frames),
      channels_(panner_->channel_count()),
      inputs_(most_inputs),
      routes_(most_inputs),
      outputs_((channels_ + dsp::kMatrixOutputs - 1) / dsp::kMatrixOutputs * dsp::kMatrixOutputs) {}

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

void Mixer::add(const dsp::Block& block, Route& route) noexcept {
  if (input_count_ == inputs_.size()) return;
  inputs_[input_count_] = {&block, route.gains_.data(), route.changes_.data()};
  routes_[input_count_++] = &route;
}

std::span<dsp::Block> Mixer::mix() noexcept {
  dsp::mix_matrix(std::span(inputs_).first(input_count_), outputs_, block_frames_);
  for (Route* route : std::span(routes_).first(input_count_)) {
    for (std::size_t first = 0; first < outputs_.size(); first += dsp::kMatrixOutputs) {
      for (std::size_t channel = first; channel < first + dsp::kMatrixOutputs; ++channel) {
        route->gains_[channel] += route->changes_[channel];
      }
    }
    --route->blocks_left_;
  }
  input_count_ = 0;
  return std::span(outputs_).first(channels_);
}

}  // namespace footfall::spatial
