#include "soundscape/sounds/call.h"

namespace footfall::soundscape::sounds {
namespace {

constexpr dsp::Range kReactionS{0.05F, 0.2F};

}  // namespace

Call::Call(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed) noexcept
    : recipe_(recipe),
      random_(seed),
      rhythm_(recipe.rhythm, seed.child("rhythm")),
      song_(recipe.syllables, random_.logarithmic(recipe.size), seed.child("song")),
      throat_(recipe.larynx, timing, seed.child("throat")),
      block_s_(timing.block_s()),
      until_note_s_(rhythm_.first_wait_s()) {}

void Call::startle() noexcept {
  if (recipe_.alarm.empty() || alarmed_) return;
  alarmed_ = true;
  song_.begin(recipe_.alarm, random_.uniform(recipe_.key_semitones));
  until_note_s_ = throat_.remaining_s() + random_.uniform(kReactionS);
}

void Call::sing_next() noexcept {
  if (song_.finished()) {
    if (hushed_) {
      until_note_s_ = rhythm_.next_wait_s();
      return;
    }
    const Phrase& phrase = recipe_.phrases[random_.index(static_cast<int>(recipe_.phrases.size()))];
    song_.begin(phrase, random_.uniform(recipe_.key_semitones));
  }
  const Note& note = song_.next();
  throat_.start(note, -until_note_s_);
  until_note_s_ += note.duration_s + (song_.finished() ? rhythm_.next_wait_s() : note.gap_s);
  if (song_.finished()) alarmed_ = false;
}

bool Call::render(float /*swell_place*/, std::span<float> out) noexcept {
  until_note_s_ -= block_s_;
  if (until_note_s_ <= 0.0) sing_next();
  return throat_.render(out);
}

}  // namespace footfall::soundscape::sounds
