#include "engine/pond.h"

#include <algorithm>
#include <utility>

namespace footfall::engine {
namespace {

Vec3 in_room(models::Vec2 point) { return {point.x, point.y, 0.0F}; }

}  // namespace

Pond::Pond(const Setup& setup)
    : sheet_(setup.seed.child("ice")),
      voices_(kVoices, Voice{FloorSound(setup.timing)}),
      timing_(setup.timing),
      random_(setup.seed.child("cracks")) {
  for (auto& feet : contacts_) {
    for (footsteps::IceContact& foot : feet) foot = {timing_, random_.seed()};
  }
}

void Pond::revise(const footsteps::Surface& surface) noexcept {
  for (Voice& voice : voices_) {
    if (voice.cause != nullptr) voice.step.revise(surface);
  }
}

void Pond::open_block(std::int64_t frame, Mailbox& mailbox) noexcept {
  frame_ = frame;
  if (!std::exchange(freezing_, false)) return;
  sheet_.freeze();
  mailbox.report(Event{.frame = frame, .kind = Event::Kind::kFrozen});
}

void Pond::tread(const PlacedWalker& placed, int number, const Ground& ground,
                 Mailbox& mailbox) noexcept {
  const Walker& walker = placed.walker();
  for (const Foot foot : kBothFeet) {
    const Walker::Footprint& print = walker.footprint_of(foot);
    const footsteps::Surface& surface = *ground.surfaces[print.surface];
    const gait::Tread& tread = walker.treads()[index_of(foot)];
    if (!surface.ice || (tread.force == 0.0F && tread.touches.empty())) continue;
    const auto crack = contacts_[number - 1][index_of(foot)].press(
        tread, walker.mass_kg(), {print.position.x, print.position.y}, *surface.ice, sheet_);
    if (!crack) continue;
    sound(*crack, surface, placed);
    mailbox.report(Event{.frame = frame_,
                         .position = in_room(crack->segment.from),
                         .kind = Event::Kind::kCrack,
                         .end = in_room(crack->segment.to)});
  }
}

Pond::Voice& Pond::voice_for(int line, Vec3 tip) noexcept {
  // Its own crack's voice, or a free one, or else the nearest: none is ever cut short.
  const auto unfitness = [&](const Voice& voice) {
    if (voice.cause == nullptr) return -1.0F;
    return voice.line == line ? -2.0F : length(voice.tip - tip);
  };
  return *std::min_element(voices_.begin(), voices_.end(), [&](const Voice& a, const Voice& b) {
    return unfitness(a) < unfitness(b);
  });
}

void Pond::sound(const footsteps::IceContact::Crack& crack, const footsteps::Surface& surface,
                 const PlacedWalker& cause) noexcept {
  const Vec3 tip = in_room(crack.segment.to);
  Voice& voice = voice_for(crack.segment.line, tip);
  if (voice.cause == nullptr) {
    voice.step.begin(timing_, random_.seed(), {&surface, &no_shoe_}, crack.strength);
  }
  voice.step.crack(crack.strength);
  voice.tip = tip;
  voice.line = crack.segment.line;
  voice.cause = &cause;
}

void Pond::render(protocol::FootstepsMode mode, const Stage& stage) noexcept {
  for (Voice& voice : voices_) {
    dsp::Block block;
    if (voice.cause != nullptr && voice.step.render({}, block.first(timing_.block_frames))) {
      voice.place.play(block, {voice.tip, mode, voice.cause->gain()}, stage);
    } else {
      voice.place.rest();
      if (voice.cause != nullptr && voice.step.finished()) voice.cause = nullptr;
    }
  }
}

void Pond::add_felt_at(Vec3 point, std::span<float> out) const noexcept {
  constexpr float kUnderfootM = 0.3F;
  for (const Voice& voice : voices_) {
    const dsp::Block* const sound = voice.place.heard();
    if (sound == nullptr) continue;
    // A wave in a plate spreads over a circle, so its amplitude falls with the root of distance.
    const float spread = std::max(length(voice.tip - on_floor(point)) / kUnderfootM, 1.0F);
    dsp::add_scaled(sound->first(out.size()), {1.0F / std::sqrt(spread)}, out);
  }
}

}  // namespace footfall::engine
