#include "footsteps/foot_sound.h"

#include <algorithm>

#include "dsp/kernels/gain.h"

namespace footfall::footsteps {

/// No two shoes are worn alike (De Sena et al., 2009, 3.2.2).
constexpr float kFootPitchOct = 0.05F;

FootSound::FootSound(dsp::Timing timing, dsp::Seed seed, Foot foot) noexcept
    : timing_(timing), random_(seed.child(name_of(foot))), foot_(foot) {}

void FootSound::begin_step(const Footing& footing, float strength, int frame) noexcept {
  newest_ = (newest_ + 1) % slots_.size();
  Slot& slot = slots_[newest_];
  if (slot.playing) render_slot(newest_, {}, {1.0F, 0.0F});

  Footing own = footing;
  own.foot = foot_;
  own.pitch_oct += foot_ == Foot::kLeft ? -kFootPitchOct : kFootPitchOct;
  steps_[newest_].begin(timing_, random_.seed(), own, strength);
  slot.delay_frames = frame;
  slot.playing = planted_ = true;
}

void FootSound::render_slot(std::size_t slot, const gait::Tread& tread, dsp::Ramp fade) noexcept {
  const std::size_t frames = timing_.block_frames;
  dsp::Block block;
  if (!steps_[slot].render(tread, block.first(frames))) return;
  dsp::add_scaled(block.first(frames), fade,
                  std::span(pending_).subspan(slots_[slot].delay_frames, frames));
  pending_blocks_ = 2;
}

const dsp::Block* FootSound::render(const gait::Tread& tread, const Footing& footing) noexcept {
  using enum gait::Touch::Kind;
  bool lifted = false;
  for (const gait::Touch& touch : tread.touches) {
    if (touch.kind == kHeelDown || touch.kind == kToeDown) {
      begin_step(footing, touch.strength / gait::kOrdinaryStrength, touch.frame);
    }
    lifted = touch.kind == kUp;
    if (planted_ && !lifted) steps_[newest_].touch(touch);
  }
  const bool sliding = tread.slide_m_per_s != 0.0F;
  if (sliding && !planted_) begin_step(footing, 1.0F, 0);

  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (!slots_[slot].playing) continue;
    const bool underfoot = planted_ && slot == newest_;
    render_slot(slot, underfoot ? tread : gait::Tread{}, {1.0F});
    slots_[slot].playing = underfoot || !steps_[slot].finished();
    // A stream's first block may still have no force, so only a step that has ended is let go.
    const bool ended = lifted || (tread.force == 0.0F && steps_[slot].finished());
    if (underfoot && ended && !sliding) planted_ = false;
  }

  if (pending_blocks_ == 0) return nullptr;
  --pending_blocks_;
  const auto rest = pending_.begin() + timing_.block_frames;
  std::copy(pending_.begin(), rest, out_.samples.begin());
  std::fill(std::copy(rest, pending_.end(), pending_.begin()), pending_.end(), 0.0F);
  return &out_;
}

void FootSound::revise(const Surface& surface) noexcept {
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (slots_[slot].playing) steps_[slot].revise(surface);
  }
}

bool FootSound::silent() const noexcept {
  return pending_blocks_ == 0 &&
         std::none_of(slots_.begin(), slots_.end(), [](const Slot& slot) { return slot.playing; });
}

}  // namespace footfall::footsteps
