#include "soundscape/sounds/song.h"

#include "soundscape/sounds/rhythm.h"

namespace footfall::soundscape::sounds {
namespace {

// No animal repeats itself exactly.
constexpr float kSlipSemitones = 0.2F;
constexpr float kSlipDb = 1.0F;
constexpr float kSlipShare = 0.04F;

/// A long run of steps levels off, as a voice at the end of its range does.
constexpr int kMostSteps = 12;

}  // namespace

void Song::begin(const Phrase& phrase, float key_semitones) noexcept {
  to_come_ = phrase;
  key_semitones_ = key_semitones;
  repeats_left_ = 0;
  find_motif();
}

void Song::find_motif() noexcept {
  repeats_done_ = 0;
  while (repeats_left_ == 0 && !to_come_.empty()) {
    motif_ = &to_come_.front();
    to_come_ = to_come_.subspan(1);
    repeats_left_ = draw_count(random_, motif_->repeats);
  }
}

const Note& Song::next() noexcept {
  if (repeats_done_ == 0 || motif_->alternatives.size() > 1) {
    draw_note();
  } else {
    repeat_note();
  }
  ++repeats_done_;
  if (--repeats_left_ == 0) find_motif();
  return note_;
}

void Song::draw_note() noexcept {
  const std::vector<int>& choice = motif_->alternatives;
  const Syllable& syllable = syllables_[choice[random_.index(static_cast<int>(choice.size()))]];
  note_ = {.syllable = &syllable,
           .pitch_hz = syllable.pitch_hz,
           .duration_s = random_.logarithmic(syllable.duration_s),
           .gap_s = random_.uniform(syllable.gap_s),
           .gain = dsp::gain_from_db(random_.uniform(syllable.gain_db)),
           .trill_hz = random_.uniform(syllable.trill_hz),
           .formant_ratio = (1.0F + kSlipShare * random_.uniform(-1.0F, 1.0F)) / size_};
  const int steps = std::min(repeats_done_, kMostSteps);
  note_.gain *= dsp::gain_from_db(steps * syllable.step_db);
  const float semitones = key_semitones_ + random_.uniform(syllable.transpose_semitones) +
                          steps * syllable.step_semitones;
  for (float& hz : note_.pitch_hz.points) {
    const float ornament = syllable.improvise_semitones * random_.uniform(-1.0F, 1.0F);
    hz *= ratio_from_semitones(semitones + ornament) / size_;
  }
}

void Song::repeat_note() noexcept {
  const Syllable& syllable = *note_.syllable;
  const auto slip = [this](float most) { return random_.uniform(-most, most); };
  const float step = repeats_done_ <= kMostSteps ? 1.0F : 0.0F;
  const float ratio = ratio_from_semitones(step * syllable.step_semitones + slip(kSlipSemitones));
  for (float& hz : note_.pitch_hz.points) hz *= ratio;
  note_.gain *= dsp::gain_from_db(step * (syllable.step_db + slip(kSlipDb)));
  note_.duration_s = std::clamp(note_.duration_s * (1.0F + slip(kSlipShare)),
                                syllable.duration_s.low, syllable.duration_s.high);
  note_.gap_s = random_.uniform(syllable.gap_s);
}

}  // namespace footfall::soundscape::sounds
