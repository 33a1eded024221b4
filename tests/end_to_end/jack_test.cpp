#include <cmath>

#include "support/daemon.h"
#include "support/jack_server.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

using testing::HasSubstr;

class Jack : public Rendering {
 protected:
  /// Sends the input to a daemon that plays into JACK, and returns what `jack_rec` heard.
  Sound capture(const std::string& input) {
    const JackServer jack(8, 48000, JackServer::Temper::kPatient);
    Daemon daemon({"--device", "system", "--layout", "ring8", "--surface", "concrete"},
                  jack.environment());
    const std::string port = std::to_string(daemon.port());
    EXPECT_EQ(
        run({"oscsend", "127.0.0.1", port, "/listener/position", "fff", "1.2", "0", "1.7"}).status,
        0);
    EXPECT_EQ(
        run({"oscsend", "osc.tcp://" + daemon.address(), "/footsteps/mode", "s", "incoherent"})
            .status,
        0);

    Words command{"jack_rec", "-f",    folder_.path("jack.wav"), "-d", "8", "-b", "24",
                  "-B",       "480000"};
    for (int channel = 0; channel < 8; ++channel) {
      command.push_back("footfall:out_" + std::to_string(channel + 1));
    }
    Process recorder(command, jack.environment());
    EXPECT_TRUE(eventually([&] {
      return run({"jack_lsp", "-c"}, jack.environment()).output.find("   jackrec:input8") !=
             std::string::npos;
    }));
    EXPECT_EQ(run(footfall({"send", input, "--to", daemon.address()})).status, 0);
    EXPECT_EQ(recorder.wait(), 0);
    EXPECT_EQ(daemon.status("refused"), 0);
    EXPECT_EQ(daemon.stop(), 0);
    EXPECT_THAT(daemon.process().errors(),
                testing::MatchesRegex("([0-9:]+ (info|warning) [^\n]*\n)+"));
    return Sound::read(folder_.path("jack.wav"));
  }

  static int count_steps(const Sound& sound) {
    int steps = 0;
    double last_s = -1.0;
    for (int slice = 0; slice < 100 * sound.seconds() - 1; ++slice) {
      if (sound.level_db(0.01 * slice, 0.01 * (slice + 1)) < -36.0) continue;
      if (0.01 * slice - last_s > 0.25) ++steps;
      last_s = 0.01 * slice;
    }
    return steps;
  }
};

TEST_F(Jack, GeneratedForcesComeOutOfEightChannelsWhereOscsendPutThem) {
  const auto force = [](double phase) {
    return [=](double t) {
      return std::to_string(std::clamp(1500.0 * std::sin(5.0 * t - phase), 0.0, 750.0));
    };
  };
  const Sound sound = capture(
      folder_.write("walk.score", stream("/walker/1/left/force", 200, 0.0, 2.9, force(1.5)) +
                                      stream("/walker/1/right/force", 200, 0.4, 2.9, force(4.64))));
  ASSERT_EQ(sound.channels.size(), 8);
  EXPECT_EQ(count_steps(sound), 5);
  EXPECT_LT(degrees_apart(ring_azimuth_deg(sound), 90.0), 2.0);
}

TEST_F(Jack, ARealForcePlateFileComesOutOfEightChannels) {
  const auto file = recordings_path("sensors/grf/opensim/subject01_walk1_grf.mot");
  if (!exists(file)) GTEST_SKIP() << "no recordings";
  const Sound sound = capture(file);
  ASSERT_EQ(sound.channels.size(), 8);
  EXPECT_THAT(count_steps(sound), testing::AnyOf(4, 5)) << "a fifth contact begins with the file";
}

TEST_F(Jack, MicrophonesHearRealStepsAndOurOwnSetOffNoLoop) {
  const JackServer jack(2, 48000, JackServer::Temper::kPatient);
  // The first daemon stands for the person: its output is the other's input.
  Daemon person({"--device", "system", "--layout", "stereo", "--surface", "concrete"},
                jack.environment());
  Daemon daemon({"--device", "system", "--layout", "stereo", "--microphone", "footfall", "--events",
                 folder_.path("e.csv")},
                jack.environment());
  ASSERT_EQ(
      run({"jack_connect", "footfall-01:out_1", "footfall_microphones:in_2"}, jack.environment())
          .status,
      0);
  person.play_for(0.6);
  OscClient walker(person.port());
  for (int step = 0; step < 6; ++step) {
    walker.send({"/walker/1/any/step", {}});
    person.play_for(0.7);
  }
  person.play_for(2.0);
  EXPECT_EQ(daemon.stop(), 0);
  EXPECT_EQ(person.stop(), 0);
  const std::string events = contents_of(folder_.path("e.csv"));
  int downs = 0;
  for (auto at = events.find(",down"); at != std::string::npos; at = events.find(",down", at + 1)) {
    ++downs;
  }
  EXPECT_NEAR(downs, 6, 1) << events;
}

TEST_F(Jack, WithTwoChannelsItFallsBackToBinauralAtTheServersRate) {
  const JackServer jack(2, 44100);
  Daemon daemon({"--device", ""}, jack.environment());
  // A machine that has a real eight-channel card rightly prefers it.
  if (daemon.process().errors().find("(JACK)") == std::string::npos) {
    GTEST_SKIP() << "a better card";
  }
  EXPECT_THAT(daemon.process().errors(), HasSubstr("falling back to binaural"));
  EXPECT_EQ(daemon.status("rate"), 44100);
  daemon.play_for(0.1);
  EXPECT_EQ(daemon.stop(), 0);
  const Outcome named =
      run(footfall({"serve", "--device", "system", "--layout", "ring8"}), jack.environment());
  EXPECT_THAT(named.errors, HasSubstr("system has 2 outputs, and ring8 needs 8"));
}

}  // namespace
}  // namespace footfall::test
