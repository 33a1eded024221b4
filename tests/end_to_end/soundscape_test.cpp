#include <cmath>

#include "engine/setup.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

/// With a low tone in the library, in which any click stands out.
class Soundscape : public Rendering {
 protected:
  Soundscape() {
    folder_.write("sounds/.keep", "");
    tone(100.0, 0.777, 44100.0).write(folder_.path("sounds/Hum Tone.wav"));
  }

  Sound play(const std::string& score, const std::string& layout,
             const std::string& seconds = "3") {
    return render(score, {"--library", folder_.path(), "--layout", layout, "--seconds", seconds});
  }
  void write_scene(const std::string& name, const std::string& source) {
    folder_.write("soundscapes/" + name + ".toml", "[source.one]\n" + source);
  }
};

/// 60 dB under the tone, where a jump of a hundredth of it would be at 34 dB.
constexpr double kNoClick = 1e-4;

TEST_F(Soundscape, AUsersFileLoopsAtItsOwnPitchWithoutAClick) {
  const Sound sound = play("0 /source/2/sound hum-tone", "mono", "5");
  EXPECT_NEAR(Spectrum(between(sound.channels[0], 48000, 0.05, 0.7), 48000).strongest_hz(50, 1000),
              100.0, 1.0);
  EXPECT_NEAR(sound.level_db(4, 5), -23.0, 0.5);
  EXPECT_LT(sharpest_edge(sound, 0.0, 5.0), kNoClick);
}

TEST_F(Soundscape, MovingAndSwitchingMakeNoClick) {
  write_scene("near", "sound = 'hum_tone'\nposition = [0, 2]");
  write_scene("passing",
              "sound = 'hum_tone'\npath = [[-9, 1], [9, 1]]\nspeed_m_per_s = 8\ndoppler = true");
  const std::string score = R"(
0.0 /soundscape/scene near
0.3 /source/2/position -2 -1
0.5 /source/2/position 30 0
0.7 /source/2/position 0 0
0.9 /source/2/position 1 3
1.0 /listener/position 1.2 -0.5
1.1 /listener/yaw 170
1.2 /soundscape/mode static
1.5 /soundscape/mode dynamic
1.7 /soundscape/mode interactive
1.8 /source/2/mute 1
1.9 /source/2/mute 0
2.0 /master/mute 1
2.1 /master/mute 0
2.2 /source/2/gain -12
2.3 /speaker/1/delay 0.013
2.4 /source/2/sound hum_tone
2.6 /soundscape/scene passing
3.0 /soundscape/scene near
3.1 /soundscape/scene passing
3.5 /reverb/room hall
4.0 /reverb/room office
4.5 /soundscape/mode static
5.0 /reverb/room none
5.5 /soundscape/scene none)";
  for (const char* layout : {"square8", "binaural", "stereo", "ambix"}) {
    const Sound sound = play(score, layout, "7.5");
    EXPECT_GT(sound.level_db(), -36.0);
    EXPECT_LT(sharpest_edge(sound, 0.0, 7.5), kNoClick) << layout;
    EXPECT_LT(sound.level_db(7.2, 7.5), -120.0);
  }
}

TEST_F(Soundscape, FootstepsChangeModeAndPlaceWithoutAClick) {
  folder_.write(
      "surfaces/bell.toml",
      "[layer.a]\nmodel = 'impact'\ndrive = { heel = 1 }\ngain_db = -20\nmodes = [[100, 5, 0]]");
  const Sound sound = play(
      "0 /walker/1/surface bell\n0 /walker/1/position 1 1\n0 /walker/1/left/down\n"
      "0.5 /footsteps/mode incoherent\n1 /footsteps/mode static\n"
      "1.5 /footsteps/mode coherent\n2 /walker/1/position -1 0.5",
      "square8");
  EXPECT_GT(sound.level_db(2, 3), -40.0);
  EXPECT_LT(sharpest_edge(sound, 0.1, 3.0), kNoClick);
}

TEST_F(Soundscape, ASourceFadesWithDistanceButNotInMono) {
  const std::string score =
      "0 /source/2/sound hum_tone\n1 /source/2/position 0 2\n2 /source/2/position 0 8";
  const Sound ring = play(score, "ring8");
  EXPECT_NEAR(ring.level_db(0.1, 0.6), ring.level_db(1.6, 2.0), 0.3);
  EXPECT_NEAR(ring.level_db(2.4, 2.9), ring.level_db(0.1, 0.6) - 12.0, 0.3);
  const Sound mono = play(score, "mono");
  EXPECT_NEAR(mono.level_db(2.4, 2.9), mono.level_db(0.1, 0.6), 0.3);
}

TEST_F(Soundscape, ASourceGoesRoundItsPath) {
  write_scene("round",
              "sound = 'noise'\npath = [[0, 4], [-4, 0], [0, -4], [4, 0]]\nspeed_m_per_s = 5.657");
  const Sound sound = play("0 /soundscape/scene round", "ring8", "4");
  for (const double time_s : {1.0, 2.0, 3.0}) {
    EXPECT_LT(degrees_apart(ring_azimuth_deg(sound, time_s, time_s + 0.05), 90.0 * time_s), 5.0);
  }
}

TEST_F(Soundscape, AShyThingFleesFromAStampOnlyWhileInteractive) {
  write_scene("shy", "sound = 'hum_tone'\nposition = [0, 6]\nreaction = 'flee'\nshy_m = 2");
  const auto drop_db = [&](const std::string& then) {
    const Sound sound =
        play("0 /soundscape/scene shy\n0 /footsteps/gain -120\n" + then, "ring8", "5");
    return sound.level_db(0.2, 0.7) - sound.level_db(4.3, 4.8);
  };
  EXPECT_GT(drop_db("1 /walker/1/left/step 1"), 10.0);
  EXPECT_GT(drop_db("1 /listener/position 0 4.5"), 8.0);
  EXPECT_NEAR(drop_db("1 /walker/1/left/step 0.7"), 0.0, 1.0);
  EXPECT_NEAR(drop_db("0 /soundscape/mode dynamic\n1 /walker/1/left/step 1"), 0.0, 1.0);
}

TEST_F(Soundscape, StereoAndAmbixFilesKeepTheirDirections) {
  const Signal hum = tone(200.0, 2.0).channels[0];
  const Signal silence(hum.size());
  Sound{{hum, silence}}.write(folder_.path("sounds/left.wav"));
  Sound{{hum, hum, silence, silence}}.write(folder_.path("sounds/field.wav"));
  EXPECT_NEAR(ring_azimuth_deg(play("0 /source/2/sound left\n0 /source/2/position 0 3", "ring8")),
              30.0, 1.0);
  EXPECT_NEAR(ring_azimuth_deg(play("0 /source/2/sound field", "ring8")), 90.0, 1.0);

  const Sound same = play("0 /source/2/sound field", "ambix");
  EXPECT_NEAR(same.channel_db(0, 0.1, 1.9), rms_db(hum), 0.05);
  EXPECT_NEAR(same.channel_db(1, 0.1, 1.9), rms_db(hum), 0.05);
  EXPECT_LT(same.channel_db(3), rms_db(hum) - 80.0);
  const Sound turned = play("0 /source/2/sound field\n1.5 /listener/yaw 180", "binaural");
  EXPECT_GT(turned.channel_db(0, 0, 1.4), turned.channel_db(1, 0, 1.4) + 1.0);
  EXPECT_LT(turned.channel_db(0, 1.6, 3), turned.channel_db(1, 1.6, 3) - 1.0);
}

TEST_F(Soundscape, EachSceneLiesUnderTheFootsteps) {
  for (const std::string scene : {"beach", "farm", "ski_slope", "forest", "autumn_park"}) {
    EXPECT_NEAR(play("0 /soundscape/scene " + scene, "ring8", "20").level_db(),
                engine::kSceneLevelDb, 4.0)
        << scene;
  }
}

TEST_F(Soundscape, TheNumberOfSourcesIsASetting) {
  const std::string score = folder_.write("a.score", "0 /source/40/sound noise");
  expect_error({"check", score}, "a.score:1: /source/40/sound: the last source is 16");
  const Sound sound = render("0 /source/40/sound noise",
                             {"--config", folder_.write("c.toml", "[soundscape]\nsources = 40")});
  EXPECT_NEAR(sound.level_db(), engine::kSoundLevelDb, 1.5);
}

}  // namespace
}  // namespace footfall::test
