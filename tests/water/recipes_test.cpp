#include <fmt/core.h>

#include "engine/setup.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

double centroid_of(const Sound& sound) {
  return Spectrum(sound.channels[0], sound.rate_hz).centroid_hz();
}

using WetOrFrozen = Rendering;

TEST_F(WetOrFrozen, WalksAtTheUsualLevel) {
  for (const char* surface : {"puddles", "water", "ice"}) {
    const Sound walk = render("0 /walker/1/walk 110",
                              {"--layout", "mono", "--surface", surface, "--seconds", "30"});
    EXPECT_NEAR(walk.level_db(), engine::kWalkLevelDb, 2.0) << surface;
  }
}

class Liquid : public Rendering, public testing::WithParamInterface<std::string> {
 protected:
  Sound hear(const std::string& score, const std::string& seconds) {
    return render(score, {"--layout", "mono", "--surface", GetParam(), "--seconds", seconds});
  }
  Sound walk_at_depth(double depth_m) {
    return hear(fmt::format("0 /surface/{}/depth_m {}\n0 /walker/1/walk 100", GetParam(), depth_m),
                "8");
  }
};

TEST_P(Liquid, DeeperWaterIsLouderAndSplashesForLonger) {
  const Sound film = walk_at_depth(0.001);
  const Sound wading = walk_at_depth(0.3);
  EXPECT_GT(wading.level_db(), film.level_db() + 4.0);
  const auto fall_db = [](const Sound& sound) {
    return sound.level_db(0.0, 0.2) - sound.level_db(0.25, 0.5);
  };
  EXPECT_GT(fall_db(film), fall_db(wading) + 12.0);
  EXPECT_LT(centroid_of(wading), 0.8 * centroid_of(walk_at_depth(0.02)));
}

TEST_P(Liquid, ALiftedFootDrips) {
  const Sound sound = hear("0 /walker/1/left/down\n3 /walker/1/left/up", "4");
  EXPECT_LT(sound.level_db(2.8, 3.0), -100.0);
  EXPECT_GT(sound.level_db(3.25, 3.75), -62.0);
}

INSTANTIATE_TEST_SUITE_P(Each, Liquid, testing::Values("puddles", "water"),
                         [](const auto& test) { return test.param; });

class SplashLayer : public Rendering {
 protected:
  Sound hear(const std::string& score) {
    const std::string recipe = folder_.write(
        "pool.toml",
        "[layer.pool]\nmodel = 'splash'\ndrive = { heel = 1 }\nradius_mm = [1, 4]\ngain_db = -30");
    return render(score, {"--layout", "mono", "--surface", recipe, "--seconds", "1"});
  }
  static std::string steps_of_walkers(int count) {
    std::string score;
    for (int walker = 1; walker <= count; ++walker) {
      score += fmt::format("0 /walker/{}/left/step\n", walker);
    }
    return score;
  }
};

TEST_F(SplashLayer, GivesTheSameSamplesAgain) {
  const Sound first = hear(steps_of_walkers(2));
  EXPECT_GT(first.level_db(), -50.0);
  EXPECT_TRUE(first.channels == hear(steps_of_walkers(2)).channels);
}

TEST_F(SplashLayer, IsSimulatedForFourFeetAtMost) {
  const Sound four = hear(steps_of_walkers(4));
  EXPECT_FALSE(four.channels == hear(steps_of_walkers(3)).channels);
  EXPECT_TRUE(four.channels == hear(steps_of_walkers(40)).channels);
}

using DepthCurve = Rendering;

TEST_F(DepthCurve, IsReadOnALogarithmicAxisAndChecked) {
  const std::string layer =
      "[layer.a]\nmodel = 'soft_impact'\ndrive = { heel = 1 }\ndecay_s = 0.02\nby_depth = ";
  const auto level_db = [&](const std::string& depth_m) {
    const std::string recipe =
        folder_.write("wet.toml", "depth_m = " + depth_m + "\n" + layer +
                                      "[[0.001, -50, 0, 1], [0.1, -30, 0, 1]]");
    return render("0 /walker/1/left/step", {"--layout", "mono", "--surface", recipe})
        .level_db(0, 0.1);
  };
  EXPECT_NEAR(level_db("0.01") - level_db("0"), 10.0, 0.01);
  EXPECT_NEAR(level_db("1") - level_db("0.01"), 10.0, 0.01);

  expect_error({"check", folder_.write("dry.toml", layer + "[[0.1, 0, 0, 1]]")},
               "by_depth needs a depth_m");
  expect_error({"check", folder_.write("odd.toml", layer + "[[0.1, 0, 0, 1], [0.1, 0, 0, 1]]")},
               "must go from shallow to deep");
}

}  // namespace
}  // namespace footfall::test
