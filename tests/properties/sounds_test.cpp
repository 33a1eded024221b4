#include <fmt/core.h>
#include <gtest/gtest.h>

#include "config/scene_reader.h"
#include "config/sounds/sound_reader.h"
#include "config/toml_writer.h"
#include "draws.h"
#include "dsp/kernels/gain.h"
#include "number_watch.h"
#include "support/measure.h"

namespace footfall::test {
namespace {

/// Above the gain that a recipe states.
constexpr double kMostSoundDb = 30.0;

const std::string kRhythm = "start_s = 0\npause_s = 0.1\n";
const std::string kCall =
    "model = 'call'\npitch_hz = 900\nphrases = ['a*1-200 a|b']\nalarm = 'b*3'\n" + kRhythm;
const std::string kSyllables = "syllable = { a = {}, b = {} }\n";

const std::pair<std::string, std::string> kVoices[] = {
    {"noise", "model = 'noise'\n"},
    {"grains", "model = 'grains'\ngrains_per_s = 300\ndecay_s = 0.002\n"},
    {"bubbles", "model = 'bubbles'\nbubbles_per_s = 100\nradius_mm = [1, 5]\n"},
    {"strikes", "model = 'strikes'\nmodes = [[400, 0.1, 0], [3000, 0.02, 0]]\n" + kRhythm},
    {"whistle", kCall + kSyllables},
    {"cry", kCall + kSyllables + "formants = [{ hz = [700, 1200] }, { hz = 2500 }]\n"},
    {"wings", "model = 'wings'\nbeats_per_s = 9\nflight_s = 1\n"}};

std::string sound_skeleton(const std::string& voice, dsp::Random& random) {
  return fmt::format("swell = {{ kind = '{}' }}\n{}[voice.v]\n{}{}",
                     draw_one_of<std::string_view>(random, {"steady", "gusts", "cycles"}),
                     random.chance(0.3F) ? "echo = { reverberation_s = 1, gain_db = 0 }\n" : "",
                     voice, draw_filters(random));
}

/// The peak that the sound would have without the clamp at its end.
double unclamped_peak_db(const std::string& toml, dsp::Timing timing, dsp::Random& random) {
  constexpr int kBlocks = 2000;
  constexpr double kTurnedDownDb = -90.0;  // Much lower would count as silence.
  config::Node root = config::parse_toml(toml, "drawn");
  const config::Node* const gain = root.find("gain_db");
  const double gain_db = gain != nullptr ? gain->number : 0.0;
  config::put(root, "gain_db", config::number_node(kTurnedDownDb));
  config::Document document(root, "drawn");
  const auto sound = make_generator(config::read_sound(document.root()), timing, random.seed());

  double peak = 0.0;
  dsp::Block block;
  for (int count = 0; count < kBlocks; ++count) {
    if (count % 700 == 0) sound->startle();
    if (count % 300 == 0) sound->hush(random.chance(0.3F));
    const std::span<float> out = block.first(timing.block_frames);
    if (sound->render(out)) peak = std::max<double>(peak, dsp::peak(out));
  }
  return peak > 0.0 ? 20.0 * std::log10(peak) + gain_db - kTurnedDownDb : -1000.0;
}

class AnyVoice : public testing::TestWithParam<std::pair<std::string, std::string>> {};

TEST_P(AnyVoice, IsFiniteAndBoundedBeforeItsClamp) {
  int heard = 0;
  for_seeds(GetParam().first, 8, [&](dsp::Random& random) {
    const DrawnRecipe recipe =
        draw_recipe(random, sound_skeleton(GetParam().second, random),
                    [](const config::Table& root) { (void)config::read_sound(root); });
    const dsp::Timing timing = draw_timing(random);
    SCOPED_TRACE(fmt::format("{} Hz\n{}", timing.sample_rate_hz, recipe.toml));
    const NumberWatch watch;
    const double peak_db = unclamped_peak_db(recipe.toml, timing, random);
    EXPECT_FALSE(watch.saw_overflow_or_nan());
    EXPECT_LT(peak_db - recipe.stated_gain_db, kMostSoundDb);
    heard += peak_db > -300.0 ? 1 : 0;
  });
  EXPECT_GT(heard, 0) << "silence would pass every other check";
}

INSTANTIATE_TEST_SUITE_P(Sounds, AnyVoice, testing::ValuesIn(kVoices),
                         [](const auto& test) { return test.param.first; });

TEST(AnyRoom, HasResponsesWithAnEnergyOfOne) {
  int heard = 0;
  for_seeds("room", 12, [&](dsp::Random& random) {
    spatial::Room room;
    const DrawnRecipe recipe =
        draw_recipe(random, "size_m = [8, 6, 3]\ndecay_s = 0.5",
                    [&](const config::Table& root) { room = config::read_room(root); });
    const float rate_hz = draw_one_of(random, {8000.0F, 8000.0F, 48000.0F});
    SCOPED_TRACE(fmt::format("{} Hz\n{}", rate_hz, recipe.toml));
    const NumberWatch watch;
    double energy = 0.0;
    for (const Signal& response : generate_responses(room, 2, rate_hz, random.seed())) {
      energy += mean_power(response) * response.size();
    }
    EXPECT_FALSE(watch.saw_overflow_or_nan());
    // A vast, dead room has died away before its first reflection.
    if (energy == 0.0) return;
    ++heard;
    EXPECT_NEAR(energy, 1.0, 0.01);
  });
  EXPECT_GT(heard, 6);
}

}  // namespace
}  // namespace footfall::test
