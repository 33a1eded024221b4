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
    if ((tread.force == 0.0F && tread.touches.empty()) || !surface.ice) continue;
    const auto crack = contacts_[number - 1][index_of(foot)].press(
        tread, walker.mass_kg(), {print.position.x, print.position.y}, *surface.ice, sheet_);
    if (!crack) continue;
    // Cracks sound on the grid of blocks, so one must wait if the foot lands within this block.
    const int landing = tread.touches.empty() ? 0 : tread.touches[0].frame;
    const std::int64_t delay_frames = std::lround(placed.delay_s() * timing_.sample_rate_hz);
    unheard_.push_back({*crack, print.surface, &placed, frame_ + landing + delay_frames});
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

void Pond::sound(const Unheard& unheard, const Ground& ground) noexcept {
  const footsteps::IceContact::Crack& crack = unheard.crack;
  const Vec3 tip = in_room(crack.segment.to);
  Voice& voice = voice_for(crack.segment.line, tip);
  if (voice.cause == nullptr) {
    voice.step.begin(timing_, random_.seed(), {ground.surfaces[unheard.surface].get(), &no_shoe_},
                     crack.strength);
  }
  voice.step.crack(crack.strength);
  voice.tip = tip;
  voice.line = crack.segment.line;
  voice.cause = unheard.cause;
}

void Pond::render(const Ground& ground, protocol::FootstepsMode mode, const Stage& stage) noexcept {
  std::size_t held = 0;
  for (const Unheard& unheard : unheard_) {
    if (unheard.frame <= frame_) {
      sound(unheard, ground);
    } else {
      unheard_[held++] = unheard;
    }
  }
  unheard_.shorten(held);

  for (Voice& voice : voices_) {
    if (voice.cause == nullptr) continue;
    dsp::Block block;
    if (voice.step.render({}, block.first(timing_.block_frames))) {
      voice.place.play(block, {voice.tip, mode, voice.cause->gain()}, stage);
    } else {
      voice.place.rest();
      if (voice.step.finished()) voice.cause = nullptr;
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
