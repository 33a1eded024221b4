#include <map>

#include "engine/setup.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

const Words kSurfaces{
    "wood",       "creaking_wood", "metal",    "concrete",   "carpet",      "gravel",
    "beach_sand", "deep_snow",     "low_snow", "high_grass", "frozen_snow", "forest_underbrush",
    "dry_leaves", "dirt_pebbles",  "puddles",  "water",      "ice"};

std::string steps_of(double strength, int count) {
  return stream("/walker/1/any/step", 1.0, 0.0, count - 1,
                [=](double) { return std::to_string(strength); });
}

class Surface : public Rendering, public testing::WithParamInterface<std::string> {
 protected:
  Sound play(const std::string& score, Words flags = {}) {
    flags.insert(flags.end(), {"--layout", "mono", "--surface", GetParam()});
    return render(score, flags);
  }
};

TEST_P(Surface, AHarderStepIsLouderAndBrighter) {
  const Sound soft = play(steps_of(0.4, 12));
  const Sound hard = play(steps_of(0.9, 12));
  EXPECT_GT(hard.level_db() - soft.level_db(), 5.0);
  EXPECT_GT(Spectrum(hard.channels[0], 48000).centroid_hz() /
                Spectrum(soft.channels[0], 48000).centroid_hz(),
            1.05);
}

TEST_P(Surface, AStepSoundsWithin2MillisecondsAndNeverEarly) {
  for (const auto& [seed, strength] : {std::pair{"1", "0.4"}, {"2", "0.7"}, {"3", "0.9"}}) {
    const Sound step =
        play(std::string("0.1003 /walker/1/left/step ") + strength, {"--seed", seed});
    const double onset = onset_s(step.channels[0], 48000.0);
    EXPECT_GE(onset, 0.10029);
    EXPECT_LE(onset, 0.1023);
  }
}

TEST_P(Surface, StandingIsSilentAndSlidingIsNot) {
  const Sound sound = play("0 /walker/1/left/down\n" + stream("/walker/1/left/slide", 50, 4.0, 5.0,
                                                              [](double) { return "0.5"; }),
                           {"--seconds", "9"});
  EXPECT_EQ(peak_of(between(sound.channels[0], 48000, 3.0, 4.0)), 0.0);
  EXPECT_GT(sound.level_db(4.2, 5.0), -49.0);
  EXPECT_LT(sound.level_db(4.2, 5.0), -25.0);
  EXPECT_EQ(peak_of(between(sound.channels[0], 48000, 7.7, 9.0)), 0.0);
}

TEST_P(Surface, HasTheSameSpectrumAtEveryRate) {
  std::map<double, std::vector<double>> octaves_db;
  for (const char* rate : {"44100", "48000", "96000"}) {
    const Sound walk = play("0 /walker/1/walk 130", {"--rate", rate, "--seconds", "21"});
    const Spectrum spectrum(walk.channels[0], walk.rate_hz);
    for (const double hz : {63, 125, 250, 500, 1000, 2000, 4000, 8000}) {
      octaves_db[hz].push_back(spectrum.octave_db(hz));
    }
  }
  for (const auto& [hz, levels] : octaves_db) {
    const auto [least, most] = std::minmax_element(levels.begin(), levels.end());
    EXPECT_LT(*most - *least, 1.5) << hz;
  }
}

INSTANTIATE_TEST_SUITE_P(Each, Surface, testing::ValuesIn(kSurfaces),
                         [](const auto& test) { return test.param; });

class Footsteps : public Rendering {
 protected:
  Sound walk(const std::string& surface, const std::string& settings = "") {
    return render(settings + "\n0 /walker/1/walk 100",
                  {"--layout", "mono", "--surface", surface, "--seconds", "12"});
  }
  static double centroid_oct(const Sound& sound) {
    return std::log2(Spectrum(sound.channels[0], sound.rate_hz).centroid_hz());
  }
};

TEST_F(Footsteps, SandAndCarpetAreSoft) {
  const double gravel_db = walk("gravel").level_db();
  EXPECT_NEAR(gravel_db, engine::kWalkLevelDb, 1.5);
  EXPECT_LT(walk("beach_sand").level_db(), gravel_db - 6.0);
  EXPECT_LT(walk("carpet").level_db(), walk("wood").level_db() - 9.0);
}

TEST_F(Footsteps, ShoesMatterMostOnSolidFloors) {
  const auto heel_over_sneaker_oct = [&](const std::string& surface) {
    return centroid_oct(walk(surface, "0 /walker/1/shoe high_heel")) -
           centroid_oct(walk(surface, "0 /walker/1/shoe sneaker"));
  };
  EXPECT_GT(heel_over_sneaker_oct("concrete"), 1.0);
  EXPECT_GT(heel_over_sneaker_oct("wood"), 0.7);
  EXPECT_LT(std::abs(heel_over_sneaker_oct("beach_sand")), 0.1);
  EXPECT_LT(walk("wood", "0 /walker/1/shoe barefoot").level_db(),
            walk("wood", "0 /walker/1/shoe boot").level_db() - 4.0);
}

TEST_F(Footsteps, MassAndStyleAreHeard) {
  for (const char* surface : {"wood", "gravel"}) {
    const Sound usual = walk(surface);
    const Sound heavy = walk(surface, "0 /walker/1/mass 130");
    EXPECT_GT(heavy.level_db(), usual.level_db() + 1.5);
    EXPECT_LT(centroid_oct(heavy), centroid_oct(usual));
    EXPECT_LT(walk(surface, "0 /walker/1/style tiptoe").level_db(), usual.level_db() - 5.0);
    const double run_db = walk(surface, "0 /walker/1/style run").level_db();
    EXPECT_GT(run_db, usual.level_db() + 1.0);
    EXPECT_GT(walk(surface, "0 /walker/1/style jump").level_db(), usual.level_db() + 3.0);
  }
}

TEST_F(Footsteps, AParameterChangesAStepThatIsSounding) {
  const Words flags{"--layout", "mono", "--surface", "metal"};
  const Sound plain = render("0 /walker/1/left/step", flags);
  const Sound changed = render("0 /walker/1/left/step\n0.05 /surface/metal/gain_db -20", flags);
  EXPECT_NEAR(changed.level_db(0.0, 0.045), plain.level_db(0.0, 0.045), 1e-6);
  EXPECT_NEAR(changed.level_db(0.06, 0.3), plain.level_db(0.06, 0.3) - 20.0, 0.1);
}

TEST_F(Footsteps, WalkingFromThePathOntoTheCarpetIsHeard) {
  const std::string config =
      folder_.write("lab.toml", "[[region]]\nsurface = 'carpet'\nx = [0, 2]\ny = [-2, 2]\n");
  const std::string steps =
      steps_of(0.7, 16) + "0 /listener/position -1 0\n7.9 /listener/position 1 0\n";
  const Sound sound = render(steps, {"--config", config, "--layout", "mono"});
  EXPECT_GT(sound.level_db(0, 8), sound.level_db(8, 16) + 8.0);
  EXPECT_GT(Spectrum(between(sound.channels[0], 48000, 0, 8), 48000).centroid_hz(), 800.0);
  EXPECT_LT(Spectrum(between(sound.channels[0], 48000, 8, 16), 48000).centroid_hz(), 200.0);
}

TEST_F(Footsteps, StreamsOfAnyRateSoundAlike) {
  const auto hump = [](double t) {
    return std::to_string(0.7 * std::max(std::sin(t * 6.2832), 0.0));
  };
  std::vector<double> levels_db;
  for (const double rate_hz : {30.0, 200.0, 2000.0}) {
    levels_db.push_back(
        render(stream("/walker/1/left/grf", rate_hz, 0.5, 10.0, hump), {"--layout", "mono"})
            .level_db());
  }
  EXPECT_NEAR(levels_db[0], levels_db[2], 3.0);
  EXPECT_NEAR(levels_db[1], levels_db[2], 3.0);
  EXPECT_GT(levels_db[2], -42.0);
}

}  // namespace
}  // namespace footfall::test
