#include "engine/body_feed.h"

namespace footfall::engine {

BodyFeed::BodyFeed(const Setup& setup)
    : timing_(setup.timing), channels_(setup.body), felt_bands_(channels_.shakers.size()) {
  // The skin feels little above a few hundred hertz, and an actuator must not be held off centre.
  const dsp::Section lowest{dsp::Shape::kHighpass, 30.0F};
  const dsp::Section highest{dsp::Shape::kLowpass, 400.0F};
  for (dsp::Filter& band : felt_bands_) {
    band.design({lowest, highest, highest}, timing_.sample_rate_hz);
  }
  set_crossover(protocol::row_of(protocol::Address::kCrossover).arguments.fallback);
}

void BodyFeed::set_crossover(float hz) noexcept {
  for (spatial::Crossover& crossover : crossovers_) crossover.set(hz, timing_.sample_rate_hz);
}

void BodyFeed::feed_shoe(Foot foot, const PlacedWalker& listener, const Pond& pond,
                         std::span<dsp::Block> out) noexcept {
  const std::size_t side = index_of(foot);
  dsp::Block& shoe = out[channels_.shoes[side]];
  const dsp::Block* const sound = listener.sound_of(foot);
  shoe = sound != nullptr ? *sound : dsp::Block{};
  pond.add_felt_at(listener.walker().place_of(foot), shoe.first(timing_.block_frames));
  dsp::scale({dsp::gain_from_db(channels_.shoes_gain_db)}, shoe.samples);
  if (channels_.shoes.size() == kBothFeet.size()) return;
  crossovers_[side].split(
      shoe.first(timing_.block_frames),
      out[channels_.shoes[kBothFeet.size() + side]].first(timing_.block_frames));
}

void BodyFeed::feed_shaker(std::size_t index, const PlacedWalker& listener, const Pond& pond,
                           dsp::Block& out) noexcept {
  const BodyChannels::Shaker& shaker = channels_.shakers[index];
  const float gain = dsp::gain_from_db(channels_.shakers_gain_db);
  // A grain's sound is too high to feel, but its push is not: rectifying brings that down.
  const auto add_push = [&](const dsp::Block& sound) {
    for (int frame = 0; frame < timing_.block_frames; ++frame) {
      out.samples[frame] += gain * (sound.samples[frame] + std::abs(sound.samples[frame]));
    }
  };
  out.clear();
  dsp::Block cracks;
  pond.add_felt_at(shaker.foot ? listener.walker().place_of(static_cast<Foot>(*shaker.foot))
                               : shaker.area.centre(),
                   cracks.first(timing_.block_frames));
  add_push(cracks);
  for (const Foot foot : kBothFeet) {
    const dsp::Block* const sound = listener.sound_of(foot);
    if (sound == nullptr) continue;
    if (shaker.foot ? *shaker.foot != static_cast<int>(foot)
                    : !shaker.area.contains(listener.walker().place_of(foot))) {
      continue;
    }
    add_push(*sound);
  }
  felt_bands_[index].process(out.first(timing_.block_frames));
}

void BodyFeed::render(const PlacedWalker& listener, const Pond& pond,
                      std::span<dsp::Block> out) noexcept {
  if (!channels_.shoes.empty()) {
    for (const Foot foot : kBothFeet) feed_shoe(foot, listener, pond, out);
  }
  for (std::size_t index = 0; index < channels_.shakers.size(); ++index) {
    feed_shaker(index, listener, pond, out[channels_.shakers[index].channel]);
  }
}

}  // namespace footfall::engine
