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
  if (slot.playing) render_slot(slot, {}, {1.0F, 0.0F});

  Footing own = footing;
  own.foot = foot_;
  own.pitch_oct += foot_ == Foot::kLeft ? -kFootPitchOct : kFootPitchOct;
  slot.step.begin(timing_, random_.seed(), own, strength);
  slot.delay_frames = frame;
  slot.playing = planted_ = true;
}

void FootSound::render_slot(Slot& slot, const gait::Tread& tread, dsp::Ramp fade) noexcept {
  const std::size_t frames = timing_.block_frames;
  dsp::Block block;
  if (!slot.step.render(tread, block.first(frames))) return;
  dsp::add_scaled(block.first(frames), fade,
                  std::span(pending_).subspan(slot.delay_frames, frames));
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
    if (planted_ && !lifted) slots_[newest_].step.touch(touch);
  }
  const bool sliding = tread.slide_m_per_s != 0.0F;
  if (sliding && !planted_) begin_step(footing, 1.0F, 0);

  for (Slot& slot : slots_) {
    if (!slot.playing) continue;
    const bool underfoot = planted_ && &slot == &slots_[newest_];
    render_slot(slot, underfoot ? tread : gait::Tread{}, {1.0F});
    slot.playing = underfoot || !slot.step.finished();
    // A stream's first block may still have no force, so only a step that has ended is let go.
    const bool ended = lifted || (tread.force == 0.0F && slot.step.finished());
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
  for (Slot& slot : slots_) {
    if (slot.playing) slot.step.revise(surface);
  }
}

bool FootSound::silent() const noexcept {
  return pending_blocks_ == 0 &&
         std::none_of(slots_.begin(), slots_.end(), [](const Slot& slot) { return slot.playing; });
}

}  // namespace footfall::footsteps
