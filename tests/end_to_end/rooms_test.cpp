#include <cmath>

#include "support/rendering.h"

namespace footfall::test {
namespace {

using Rooms = Rendering;

TEST_F(Rooms, EachLayoutHasItsChannels) {
  for (const auto& [layout, channels] : {std::pair{"square8", 8},
                                         {"mono", 1},
                                         {"stereo", 2},
                                         {"binaural", 2},
                                         {"ambix", 16},
                                         {"shoes", 4}}) {
    const Sound sound = render("0 /walker/1/left/step", {"--layout", layout});
    EXPECT_EQ(sound.channels.size(), channels);
    EXPECT_GT(sound.level_db(0, 0.3), -40.0) << layout;
    EXPECT_LT(onset_s(sound.channels[channels == 8 ? 1 : 0], 48000.0), 0.002) << layout;
  }
}

TEST_F(Rooms, NearerSpeakersAreSofterAndLater) {
  const Sound sound = render("0 /source/2/sound noise", {"--layout", "square8"});
  EXPECT_NEAR(sound.channel_db(1) - sound.channel_db(0), 3.01, 0.05);
  const std::size_t lag = std::lround((std::sqrt(8.0) - 2.0) / 343.0 * 48000.0);
  EXPECT_NEAR(sound.channels[0][9000 + lag] * std::sqrt(2.0), sound.channels[1][9000], 1e-5);
}

TEST_F(Rooms, ALayoutMayHaveGapsTrimsAndASubwoofer) {
  const std::string layout = folder_.write("quad.toml", R"(
speaker = [
  { azimuth_deg = 45, distance_m = 2 },
  { azimuth_deg = -45, distance_m = 2, gain_db = -6 },
  { azimuth_deg = 135, distance_m = 2, channel = 5 },
  { position = [1.414, -1.414] },
]
subwoofer = { channel = 3, crossover_hz = 100 })");
  const Sound sound = render("0 /source/2/sound noise\n2 /source/2/mute 1", {"--layout", layout});
  ASSERT_EQ(sound.channels.size(), 6);
  EXPECT_EQ(peak_of(sound.channels[3]), 0.0);
  EXPECT_NEAR(sound.channel_db(1), sound.channel_db(5) - 6.0, 0.2);
  const Spectrum low(sound.channels[2], 48000);
  const Spectrum high(sound.channels[0], 48000);
  EXPECT_GT(low.octave_db(40), high.octave_db(40) + 25.0);
  EXPECT_LT(low.octave_db(1000), high.octave_db(1000) - 50.0);
}

TEST_F(Rooms, IemLayoutsGoByChannelAndNotByOrder) {
  const auto folder = recordings_path("sensors/layouts");
  if (!exists(folder)) GTEST_SKIP() << "no recordings";
  const std::string behind = "0 /source/2/sound noise\n0 /source/2/position 0 -5";
  const Sound dome = render(behind, {"--layout", folder / "Octagon+TopSquare.json"});
  ASSERT_EQ(dome.channels.size(), 12);
  EXPECT_GT(dome.channel_db(4), dome.level_db() - 3.0);
  const Sound studio = render(behind, {"--layout", folder / "Produktionsstudio.json"});
  EXPECT_LT(Spectrum(studio.channels[3], 48000).centroid_hz(), 80.0);
}

TEST_F(Rooms, FootstepsOnHeadphonesComeFromBelowAndFromEachSide) {
  const Sound ambix = render("0 /walker/1/left/step", {"--layout", "ambix"});
  EXPECT_NEAR(ambix.channels[2][2000], -ambix.channels[0][2000], 1e-6);
  const Sound ears =
      render("0 /walker/1/left/step\n2 /walker/1/right/step", {"--layout", "binaural"});
  EXPECT_GT(ears.channel_db(0, 0, 2), ears.channel_db(1, 0, 2) + 0.5);
  EXPECT_LT(ears.channel_db(0, 2, 4), ears.channel_db(1, 2, 4) - 0.5);
}

TEST_F(Rooms, EachShoePlaysItsOwnFootSplitAtTheCrossover) {
  const Sound sound =
      render("0 /shoes/crossover 500\n0 /walker/1/right/step", {"--layout", "shoes"});
  EXPECT_EQ(peak_of(sound.channels[0]) + peak_of(sound.channels[2]), 0.0);
  const Spectrum high(sound.channels[1], 48000);
  const Spectrum low(sound.channels[3], 48000);
  EXPECT_NEAR(high.band_db(480, 520), low.band_db(480, 520), 1.5);
  EXPECT_GT(low.octave_db(125), high.octave_db(125) + 30.0);
}

TEST_F(Rooms, ShoesAndShakersPlayBesideTheArray) {
  const std::string config = folder_.write("lab.toml", R"(
shoes = { channels = [9, 10] }
haptics = { left = 11, right = 12 }
tile = [{ x = [0, 1], y = [0, 1], haptic_channel = 13 }, { x = [-1, 0], y = [0, 1], haptic_channel = 14 }])");
  const Sound sound =
      render("0 /soundscape/scene forest\n0 /walker/1/position 0.5 0.5\n0.5 /walker/1/left/step",
             {"--config", config});
  ASSERT_EQ(sound.channels.size(), 14);
  for (const int silent : {9, 11, 13}) EXPECT_EQ(peak_of(sound.channels[silent]), 0.0);
  for (const int sounding : {8, 10, 12}) {
    EXPECT_NEAR(onset_s(sound.channels[sounding], 48000, 0.002), 0.5, 0.002);
  }
  EXPECT_LT(Spectrum(sound.channels[10], 48000).centroid_hz(), 300.0);
  EXPECT_GT(sound.channel_db(10, 0.5, 0.8), -45.0);
}

TEST_F(Rooms, AUsersImpulseResponseAddsNoLatency) {
  Signal echo(24000);
  echo[0] = echo[12000] = 1.0F;
  const std::string response = Sound{{echo}}.write(folder_.path("slap.wav"));
  const std::string score = "0 /reverb/gain 0\n0 /walker/1/left/step";
  const Signal dry = render(score, {"--layout", "mono"}).channels[0];
  const Signal wet = render(score, {"--layout", "mono", "--room", response}).channels[0];
  for (std::size_t frame = 0; frame < dry.size(); ++frame) {
    const double before = frame >= 12000 ? dry[frame - 12000] : 0.0;
    ASSERT_NEAR(wet[frame], dry[frame] + (dry[frame] + before) / std::sqrt(2.0), 1e-6) << frame;
  }
}

TEST_F(Rooms, ASpeakerTestThatIsLeftOnEndsAfterTwoMinutes) {
  const Sound sound =
      render("0 /speaker/1/test 1", {"--layout", "mono", "--rate", "22050", "--seconds", "122"});
  EXPECT_NEAR(sound.level_db(115, 120), -26.0, 1.5);
  EXPECT_LT(sound.level_db(121, 122), -150.0);
}

TEST_F(Rooms, LevelsCanBeGivenInDbSplUnderACeiling) {
  const Words flags{
      "--layout", "ring8", "--config",
      folder_.write(
          "lab.toml",
          "[calibration]\nreference_db_spl = 70\nceiling_db_spl = 90\ntrims_db = [0, -3]")};
  const Sound test = render(
      "0 /speaker/1/test 1\n0 /speaker/2/test 1\n8 /speaker/*/test 0\n9 /speaker/3/test", flags);
  const double reference_db = test.channel_db(0, 0.2, 8);
  EXPECT_NEAR(test.channel_db(1, 0.2, 8), reference_db - 3.0, 0.01);
  EXPECT_LT(test.level_db(8.5, 9), -150.0);
  EXPECT_NEAR(test.channel_db(2, 9.1, 10), reference_db, 1.5);
  EXPECT_LT(test.level_db(10.5, 11), -150.0);

  const std::string noise =
      "0 /source/2/sound noise\n0 /source/2/position -2 0\n6 /marker end\n0 /source/2/level ";
  EXPECT_NEAR(render(noise + "60", flags).level_db(), reference_db - 10.0, 0.7);
  EXPECT_LE(20.0 * std::log10(peak_of(render(noise + "92", flags).mono())),
            -26.0 + 90.0 - 70.0 + 0.01);
  expect_error({"check", folder_.write("a.score", "0 /footsteps/level 60")},
               "needs reference_db_spl");
}

}  // namespace
}  // namespace footfall::test
