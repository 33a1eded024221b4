#include "config/sounds/sound_reader.h"

#include <fmt/core.h>

#include "config/filter_reader.h"
#include "config/sounds/call_reader.h"
#include "config/sounds/sound_values.h"
#include "soundscape/sounds/ensemble.h"

namespace footfall::config {
namespace sounds {
namespace {

constexpr std::size_t kMostVoices = 12;
constexpr Limits kIndividuals{1, 8};

made::Grains::Recipe read_grains(const Table& voice) {
  return {.particles = {.collisions_per_s = voice.number("grains_per_s", {0.1, 20000.0}),
                        .burst_decay_s = voice.number("decay_s", {0.0001, 0.1}),
                        .unevenness = voice.number("unevenness", kShare, 0.5F)},
          .density = read_contour(voice, "swell_density", kShare, {{1.0F}})};
}

made::Bubbling::Recipe read_bubbling(const Table& voice) {
  const dsp::Range radius_mm = voice.range("radius_mm", {0.2, 50.0});
  return {.bubbles_per_s = voice.number("bubbles_per_s", {0.1, 5000.0}),
          .radius_m = {radius_mm.low / 1000.0F, radius_mm.high / 1000.0F},
          .rise = voice.range("rise", kShare, made::Bubbling::Recipe().rise),
          .density = read_contour(voice, "swell_density", kShare, {{1.0F}})};
}

made::Strikes::Recipe read_strikes(const Table& voice) {
  constexpr std::array<Limits, 3> kColumns{kAudibleHz, Limits{0.001, 10.0}, kPartialDb};
  made::Strikes::Recipe strikes{.rhythm = read_rhythm(voice)};
  const auto rows = voice.rows("modes", kColumns);
  if (rows.empty() || rows.size() > dsp::kMaxModes) {
    voice.fail("modes", fmt::format("must have from 1 to {} rows of [hz, decay_s, gain_db]",
                                    dsp::kMaxModes));
  }
  for (const auto& row : rows) {
    strikes.partials.push_back({row[0], row[1], dsp::gain_from_db(row[2])});
  }
  strikes.size = voice.range("size", kBodySize, strikes.size);
  strikes.strength_db = voice.range("accent_db", kPartialDb, strikes.strength_db);
  strikes.step_db = voice.number("step_db", {-12.0, 0.0}, strikes.step_db);
  strikes.unevenness = voice.number("unevenness", kShare, strikes.unevenness);
  strikes.living = voice.flag("living", strikes.living);
  return strikes;
}

made::Wings::Recipe read_wings(const Table& voice) {
  return {.beats_per_s = voice.range("beats_per_s", {1.0, 40.0}),
          .flight_s = voice.range("flight_s", {0.1, 10.0})};
}

made::ModelRecipe read_model(const Table& voice) {
  enum class Name { kNoise, kGrains, kBubbles, kStrikes, kCall, kWings };
  constexpr std::array<std::string_view, 6> kNames{"noise",   "grains", "bubbles",
                                                   "strikes", "call",   "wings"};
  switch (voice.choice<Name>("model", kNames)) {
    case Name::kGrains:
      return read_grains(voice);
    case Name::kBubbles:
      return read_bubbling(voice);
    case Name::kStrikes:
      return read_strikes(voice);
    case Name::kCall:
      return read_call(voice);
    case Name::kWings:
      return read_wings(voice);
    case Name::kNoise:
      break;
  }
  return made::Noise::Recipe{voice.number("slope", {0.0, 2.0}, 0.0F)};
}

made::Voice::Recipe read_voice(const Table& table) {
  made::Voice::Recipe voice{.model = read_model(table), .filters = read_filters(table)};
  voice.count = table.whole("count", kIndividuals, voice.count);
  voice.gain_db = table.range("gain_db", kVoiceDb, voice.gain_db);
  voice.swell_db = read_contour(table, "swell_db", kVoiceDb, voice.swell_db);
  voice.swell_octaves = read_contour(table, "swell_octaves", {-3.0, 3.0}, voice.swell_octaves);
  voice.flutter_db = table.number("flutter_db", {0.0, 24.0}, voice.flutter_db);
  voice.flutter_s = table.number("flutter_s", {0.01, 600.0}, voice.flutter_s);
  return voice;
}

made::Swell::Recipe read_swell(const Table& table) {
  constexpr std::array<std::string_view, 3> kKinds{"steady", "gusts", "cycles"};
  made::Swell::Recipe swell;
  swell.kind = table.choice("kind", kKinds, std::optional(swell.kind));
  if (swell.kind == made::Swell::Kind::kSteady) return swell;
  swell.period_s = table.range("period_s", {0.2, 600.0}, swell.period_s);
  if (swell.kind == made::Swell::Kind::kCycles) {
    swell.pause_s = table.range("pause_s", {0.0, 3600.0}, swell.pause_s);
    swell.gain_db = table.range("gain_db", kPartialDb, swell.gain_db);
  }
  return swell;
}

dsp::DiffuseEcho::Parameters read_echo(const Table& table) {
  return {.reverberation_s = table.number("reverberation_s", {0.1, 10.0}),
          .gain = dsp::gain_from_db(table.number("gain_db", {-60.0, 12.0}))};
}

}  // namespace
}  // namespace sounds

soundscape::SoundRecipe read_sound(const Table& root) {
  auto ensemble = std::make_shared<soundscape::sounds::Ensemble>();
  for (const Table& voice : root.named_tables("voice", sounds::kMostVoices)) {
    ensemble->voices.push_back(sounds::read_voice(voice));
  }
  if (ensemble->voices.empty()) root.fail("voice", "is missing; add a table such as [voice.song]");
  ensemble->gain_db = root.number("gain_db", sounds::kVoiceDb, 0.0F);
  ensemble->swell = sounds::read_swell(root.table("swell"));
  const Table echo = root.table("echo");
  if (root.has("echo")) ensemble->echo = sounds::read_echo(echo);
  return {std::move(ensemble)};
}

}  // namespace footfall::config
