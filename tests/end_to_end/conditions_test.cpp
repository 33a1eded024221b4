#include <cmath>

#include "support/rendering.h"

namespace footfall::test {
namespace {

using Conditions = Rendering;

TEST_F(Conditions, CoherentStepsAreAtTheWalkerAndIncoherentOnesOpposite) {
  for (const char* who : {"/walker/1/position", "/listener/position"}) {
    for (const auto& [x, y] : {std::pair{1.0, 0.0}, {-0.6, 0.9}, {0.4, -1.5}}) {
      const std::string score =
          "0 " + std::string(who) + " " + std::to_string(x) + " " + std::to_string(y) +
          "\n0 /walker/1/left/step\n2 /footsteps/mode incoherent\n2 /walker/1/right/step";
      const Sound sound = render(score, {"--layout", "ring8"});
      const double azimuth_deg = std::atan2(-x, y) * 57.29578;
      EXPECT_LT(degrees_apart(ring_azimuth_deg(sound, 0, 2), azimuth_deg), 1.0);
      EXPECT_LT(degrees_apart(ring_azimuth_deg(sound, 2, 4), azimuth_deg + 180.0), 1.0);
    }
  }
}

TEST_F(Conditions, StaticIsEqualOnAllSpeakers) {
  for (const char* layout : {"ring8", "square8"}) {
    for (const char* score :
         {"0 /footsteps/mode static\n0 /listener/position 1.5 0.5\n0 /walker/1/left/step",
          "0 /distractor/mode static",
          "0 /soundscape/mode static\n0 /soundscape/scene forest\n0 /listener/position 1 1"}) {
      const Sound sound = render(score, {"--layout", layout});
      EXPECT_GT(sound.channel_db(0), -70.0);
      for (int channel = 1; channel < 8; ++channel) {
        EXPECT_NEAR(sound.channel_db(channel), sound.channel_db(0), 0.1);
      }
    }
  }
}

TEST_F(Conditions, TheDynamicDistractorFollowsItsTriangle) {
  const Sound sound = render("0 /distractor/mode dynamic",
                             {"--layout", "ring8", "--surface", "concrete", "--seconds", "16"});
  // At 120 steps a minute it goes 1.1 m/s, round a triangle whose corners are 1.5 m out.
  const double side_m = 1.5 * std::sqrt(3.0);
  double turned_deg = 0.0;
  double before_deg = ring_azimuth_deg(sound, 0.0, 0.5);
  for (int step = 1; step < 30; ++step) {
    const double azimuth_deg = ring_azimuth_deg(sound, 0.5 * step - 0.1, 0.5 * step + 0.4);
    turned_deg += std::remainder(azimuth_deg - before_deg, 360.0);
    before_deg = azimuth_deg;
    const double sides = 1.1 * 0.5 * (step - 1) / side_m;  // It sets off at its second step.
    const double along_m = (sides - std::floor(sides) - 0.5) * side_m;
    const double expected_deg =
        120.0 * std::floor(sides) + 60.0 + std::atan2(along_m, 0.75) * 57.29578;
    EXPECT_NEAR(turned_deg, expected_deg, 20.0) << step;
  }
}

TEST_F(Conditions, TheDistractorIsQuieterHigherAndFasterOnTheSameSurface) {
  const Words flags{"--layout", "mono", "--surface", "wood", "--seconds", "20"};
  const Sound walker = render("0 /walker/1/walk 100", flags);
  const Sound phantom = render("0 /distractor/mode static", flags);
  EXPECT_NEAR(phantom.level_db() - walker.level_db(), -5.0, 2.0);
  EXPECT_NEAR(Spectrum(phantom.channels[0], 48000).centroid_hz() /
                  Spectrum(walker.channels[0], 48000).centroid_hz(),
              1.15, 0.1);
  int steps = 0;
  bool loud = false;
  for (int slice = 0; slice < 400; ++slice) {
    const double level_db = phantom.level_db(0.05 * slice, 0.05 * (slice + 1));
    steps += !loud && level_db > -42.0 ? 1 : 0;
    loud = level_db > (loud ? -65.0 : -42.0);
  }
  EXPECT_NEAR(steps, 40, 1);
}

TEST_F(Conditions, TheSameSeedGivesTheSameSamplesAtAnyLargerBlock) {
  const std::string score =
      "0 /walker/1/walk 110\n0 /distractor/mode dynamic\n0.4 /reverb/room office";
  const Sound first = render(score, {"--soundscape", "forest", "--seed", "5"});
  EXPECT_EQ(render(score, {"--soundscape", "forest", "--seed", "5", "--block", "441"}).channels,
            first.channels);
  EXPECT_NE(render(score, {"--soundscape", "forest", "--seed", "6"}).channels, first.channels);
}

TEST_F(Conditions, OneWalkGivesTheSameSamplesInEveryFrame) {
  const auto walk = [&](const std::string& prefix, const std::string& place,
                        const std::string& yaw) {
    return render("0 /walker/1/walk 100\n0 /soundscape/scene forest\n0.5 " + prefix +
                      "/listener/position " + place + "\n0.7 " + prefix + "/listener/yaw " + yaw,
                  {"--layout", "binaural"})
        .channels;
  };
  const auto in_room = walk("", "0.5 1.25 1.75", "30");
  EXPECT_EQ(walk("/unity", "0.5 1.75 1.25", "-30"), in_room);
  EXPECT_EQ(walk("/unreal", "125 50 175", "-30"), in_room);
  EXPECT_EQ(walk("/yup", "0.5 1.75 -1.25", "30"), in_room);
}

}  // namespace
}  // namespace footfall::test
