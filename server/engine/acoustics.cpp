#include "engine/acoustics.h"

#include <algorithm>

namespace footfall::engine {

constexpr float kRoomFadeS = 0.1F;

Acoustics::Acoustics(dsp::Timing timing) noexcept
    : block_frames_(timing.block_frames),
      fader_(timing, protocol::row_of(protocol::Address::kReverbGain).arguments.fallback),
      rooms_{{{nullptr, {timing, kRoomFadeS, 0.0F}},
              {nullptr, {timing, kRoomFadeS, 0.0F}},
              {nullptr, {timing, kRoomFadeS, 0.0F}}}} {}

void Acoustics::install(std::unique_ptr<spatial::Reverb>& reverb, bool first_block) noexcept {
  rooms_[0].presence.aim(0.0F);
  const auto faintest = std::min_element(
      rooms_.begin(), rooms_.end(),
      [](const Room& a, const Room& b) { return a.presence.value() < b.presence.value(); });
  std::swap(rooms_[0], *faintest);
  rooms_[0].reverb.swap(reverb);
  rooms_[0].presence.jump(first_block ? 1.0F : 0.0F);
  rooms_[0].presence.aim(1.0F);
}

std::span<float> Acoustics::open_send() noexcept {
  const auto has_reverb = [](const Room& room) { return room.reverb != nullptr; };
  if (std::none_of(rooms_.begin(), rooms_.end(), has_reverb)) return {};
  send_.clear();
  return send_.first(block_frames_);
}

void Acoustics::render(std::span<dsp::Block> mix, bool first_block, Mailbox& mailbox) noexcept {
  const dsp::Ramp gain = fader_.advance(first_block);
  for (Room& room : rooms_) {
    const dsp::Ramp presence = room.presence.advance();
    if (!room.reverb) continue;
    if (presence.silent()) {
      mailbox.send_back(std::move(room.reverb));
      continue;
    }
    // Its input fades in as well: sound that began abruptly would come back as a click.
    dsp::Block send = send_;
    dsp::scale(presence, send.first(block_frames_));
    room.reverb->process(send.first(block_frames_), gain * presence, mix);
  }
}

}  // namespace footfall::engine
