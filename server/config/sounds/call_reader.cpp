#include "config/sounds/call_reader.h"

#include <fmt/core.h>

#include "config/sounds/phrase_reader.h"
#include "config/sounds/sound_values.h"

namespace footfall::config::sounds {
namespace {

constexpr std::size_t kMostSyllables = 32;
constexpr Limits kSemitones{-24.0, 24.0};
constexpr Limits kEdgeS{0.002, 10.0};
constexpr float kFaintestHarmonicDb = -70.0F;

made::Formants read_formants(const Table& table, const made::Formants& inherited) {
  made::Formants formants;
  for (const Table& formant : table.tables("formants", made::kMaxFormants)) {
    formants.push_back({.hz = read_contour(formant, "hz", {50.0, 16000.0}),
                        .q = formant.number("q", {0.5, 50.0}, made::Formant().q),
                        .gain = dsp::gain_from_db(formant.number("gain_db", kPartialDb, 0.0F))});
  }
  return table.has("formants") ? formants : inherited;
}

/// What `table` leaves out stays as it is in `syllable`.
made::Syllable read_syllable(const Table& table, made::Syllable syllable) {
  const auto number = [&](std::string_view key, Limits limits, float& value) {
    value = table.number(key, limits, value);
  };
  const auto range = [&](std::string_view key, Limits limits, dsp::Range& value) {
    value = table.range(key, limits, value);
  };
  const auto contour = [&](std::string_view key, Limits limits, made::Contour& value) {
    value = read_contour(table, key, limits, value);
  };
  range("duration_s", {0.008, 30.0}, syllable.duration_s);
  range("gap_s", {0.0, 30.0}, syllable.gap_s);
  range("accent_db", kPartialDb, syllable.gain_db);
  contour("level", kShare, syllable.level);
  number("attack_s", kEdgeS, syllable.attack_s);
  number("release_s", kEdgeS, syllable.release_s);
  contour("pitch_hz", {20.0, 12000.0}, syllable.pitch_hz);
  range("transpose_semitones", kSemitones, syllable.transpose_semitones);
  number("improvise_semitones", {0.0, 12.0}, syllable.improvise_semitones);
  number("step_semitones", {-2.0, 2.0}, syllable.step_semitones);
  number("step_db", {-6.0, 2.0}, syllable.step_db);
  number("waver", {0.0, 0.3}, syllable.waver);
  number("jitter", {0.0, 0.2}, syllable.jitter);
  number("shimmer", kShare, syllable.shimmer);
  range("trill_hz", {0.0, 500.0}, syllable.trill_hz);
  number("trill_semitones", {0.0, 6.0}, syllable.trill_semitones);
  number("trill_depth", kShare, syllable.trill_depth);
  contour("rasp", kShare, syllable.rasp);
  contour("growl", kShare, syllable.growl);
  contour("breath", kShare, syllable.breath);
  number("brightness_hz", {100.0, 100000.0}, syllable.brightness_hz);
  syllable.formants = read_formants(table, syllable.formants);
  return syllable;
}

/// Those that are listed, and then a steady fall from the last of them.
std::vector<float> read_harmonics(const Table& voice) {
  const made::Contour listed = read_contour(voice, "harmonics_db", {-60.0, 0.0}, {{0.0F}});
  const float tilt_db = voice.number("tilt_db_per_octave", {-60.0, 0.0}, -6.0F);
  const auto count = static_cast<int>(listed.points.size());
  std::vector<float> harmonics;
  for (int number = 1; number <= made::kMaxHarmonics; ++number) {
    const int last = std::min(number, count);
    const float level_db =
        listed.points[last - 1] + tilt_db * std::log2(static_cast<float>(number) / last);
    if (level_db < kFaintestHarmonicDb) break;
    harmonics.push_back(dsp::gain_from_db(level_db));
  }
  return harmonics;
}

made::Larynx::Recipe read_larynx(const Table& voice) {
  made::Larynx::Recipe larynx{.harmonics = read_harmonics(voice)};
  larynx.highest_hz = voice.number("highest_hz", {1000.0, 20000.0}, larynx.highest_hz);
  larynx.rasp_hz = voice.number("rasp_hz", {20.0, 2000.0}, larynx.rasp_hz);
  return larynx;
}

}  // namespace

made::Call::Recipe read_call(const Table& voice) {
  made::Call::Recipe call{.larynx = read_larynx(voice), .rhythm = read_rhythm(voice)};
  call.size = voice.range("size", kBodySize, call.size);
  call.key_semitones = voice.range("key_semitones", kSemitones, call.key_semitones);

  const made::Syllable common = read_syllable(voice, {});
  std::vector<std::string> names;
  for (const Table& table : voice.named_tables("syllable", kMostSyllables)) {
    if (!table.has("pitch_hz") && !voice.has("pitch_hz")) table.fail("pitch_hz", "is missing");
    names.push_back(table.name());
    call.syllables.push_back(read_syllable(table, common));
  }
  if (names.empty()) {
    voice.fail("syllable", fmt::format("is missing; add [voice.{}.syllable.NAME]", voice.name()));
  }

  for (const std::string& text : voice.texts("phrases")) {
    call.phrases.push_back(parse_phrase(text, names, voice, "phrases"));
  }
  if (call.phrases.empty()) voice.fail("phrases", "must list at least one phrase");
  const std::string alarm = voice.text("alarm", "");
  if (!alarm.empty()) call.alarm = parse_phrase(alarm, names, voice, "alarm");
  return call;
}

}  // namespace footfall::config::sounds
