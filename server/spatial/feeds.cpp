#include "spatial/feeds.h"

#include "dsp/kernels/gain.h"

namespace footfall::spatial {

Feeds::Feeds(dsp::Timing timing, const Layout& layout) : timing_(timing), layout_(layout) {
  if (layout.kind == Layout::Kind::kBinaural) binaural_.emplace(timing, layout);
  if (layout.kind == Layout::Kind::kShoes) crossovers_.resize(2);
  if (layout.subwoofer) crossovers_.resize(layout.speakers.size());
  for (Crossover& crossover : crossovers_) {
    crossover.set(layout.crossover_hz, timing.sample_rate_hz);
  }
}

void Feeds::set_shoe_crossover(float hz) noexcept {
  if (layout_.kind != Layout::Kind::kShoes) return;
  for (Crossover& crossover : crossovers_) crossover.set(hz, timing_.sample_rate_hz);
}

void Feeds::feed_subwoofer(std::span<dsp::Block> out) noexcept {
  const std::size_t frames = timing_.block_frames;
  dsp::Block& subwoofer = out[layout_.subwoofer->channel];
  subwoofer.clear();
  for (std::size_t index = 0; index < crossovers_.size(); ++index) {
    dsp::Block low;
    crossovers_[index].split(out[layout_.speakers[index].channel].first(frames), low.first(frames));
    dsp::add_scaled(low.first(frames), {1.0F}, subwoofer.samples);
  }
}

void Feeds::render(std::span<const dsp::Block> mix, std::span<dsp::Block> out) noexcept {
  if (binaural_) return binaural_->process(mix, out);
  for (std::size_t index = 0; index < mix.size(); ++index) {
    out[layout_.speakers.empty() ? index : layout_.speakers[index].channel] = mix[index];
  }
  if (layout_.subwoofer) return feed_subwoofer(out);
  for (std::size_t side = 0; side < crossovers_.size(); ++side) {
    crossovers_[side].split(out[side].first(timing_.block_frames),
                            out[2 + side].first(timing_.block_frames));
  }
}

}  // namespace footfall::spatial
