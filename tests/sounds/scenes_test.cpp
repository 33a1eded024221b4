#include <gtest/gtest.h>

#include <set>

#include "play.h"

namespace footfall::test {
namespace {

const std::vector<std::string> kSceneNames{"autumn_park", "beach", "farm", "forest", "ski_slope"};

config::Document scene_document(const std::string& name) {
  return {config::parse_toml(contents_of(project_path("soundscapes/" + name + ".toml")), name),
          name};
}

TEST(ShippedScenes, SitUnderTheFootstepsFromTheirFirstSeconds) {
  for (const std::string& name : kSceneNames) {
    config::Document document = scene_document(name);
    const config::Table scene = document.root();
    double power = 0.0;
    double opening_power = 0.0;
    int seed = 0;
    for (const config::Table& source : scene.named_tables("source", 15)) {
      if (!source.has("sound")) continue;
      const Signal signal = play(shipped_sound(source.text("sound")), 20.0, {}, ++seed);
      const float gain = dsp::gain_from_db(scene.number("gain_db", config::kGainDb) +
                                           source.number("gain_db", config::kGainDb));
      power += gain * gain * mean_power(signal);
      opening_power += gain * gain * mean_power(between(signal, kSoundRateHz, 0.0, 3.0));
    }
    EXPECT_NEAR(power_db(power), -42.0, 2.5) << name;
    EXPECT_GT(power_db(opening_power), -47.0) << name;
  }
}

TEST(ShippedScenes, BetweenThemSuitEverySurface) {
  std::set<std::string> suited;
  for (const std::string& name : kSceneNames) {
    config::Document document = scene_document(name);
    for (const std::string& surface : document.root().texts("suits")) suited.insert(surface);
  }
  for (const auto& file : std::filesystem::directory_iterator(project_path("config/surfaces"))) {
    EXPECT_TRUE(suited.contains(file.path().stem())) << file.path().stem();
  }
}

}  // namespace
}  // namespace footfall::test
