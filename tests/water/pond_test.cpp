#include <algorithm>

#include "support/daemon.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

/// With the foot's own layers off, only cracks are heard.
const std::string kOnlyCracks =
    "0 /surface/ice/tap/chance 0\n0 /surface/ice/sheet/chance 0\n"
    "0 /surface/ice/rime/chance 0\n0 /surface/ice/glide/chance 0\n";
const std::string kHeavyStamp = "0 /walker/1/mass 120\n0 /walker/1/left/step 1\n";

using Pond = Rendering;

TEST_F(Pond, TellsSubscribersOfEachCrackAndOfFreezing) {
  Daemon daemon({"--surface", "ice", "--layout", "mono"});
  OscClient client(daemon.port());
  client.send({"/subscribe", {}});
  client.send({"/walker/1/position", {1.0, -0.5}});
  client.send({"/walker/1/mass", {120}});
  client.send({"/walker/1/left/step", {1.0}});
  const protocol::Message crack = client.await("/event/ice/crack");
  ASSERT_EQ(crack.arguments.size(), 4);
  EXPECT_EQ(number_in(crack, 0), 1.0);
  EXPECT_EQ(number_in(crack, 1), -0.5);
  EXPECT_NEAR(std::hypot(number_in(crack, 2) - 1.0, number_in(crack, 3) + 0.5), 0.3, 0.201);

  client.send({"/ice/freeze", {}});
  EXPECT_TRUE(client.await("/event/ice/frozen").arguments.empty());
}

TEST_F(Pond, BearsAnOrdinaryStepAgainOnceItHasFrozen) {
  const auto step_after_stamps_db = [&](const std::string& between_them) {
    const std::string score = kOnlyCracks + kHeavyStamp + "1 /walker/1/right/step 1\n" +
                              between_them + "3 /walker/1/mass 70\n3 /walker/1/left/step";
    return render(score, {"--surface", "ice", "--layout", "mono"}).level_db(3.0, 3.5);
  };
  EXPECT_GT(step_after_stamps_db(""), -45.0);
  EXPECT_LT(step_after_stamps_db("2 /ice/freeze\n"), -100.0);
}

TEST_F(Pond, CracksAreNoContactsInTheEventTable) {
  const std::string table = folder_.path("events.csv");
  render(kHeavyStamp + "1 /ice/freeze", {"--surface", "ice", "--events", table});
  const std::string rows = contents_of(table);
  EXPECT_EQ(std::count(rows.begin(), rows.end(), '\n'), 3);
}

TEST_F(Pond, CracksSoundFromWhereTheyAreAndObeyTheWalkersControls) {
  const auto hear = [&](const std::string& setting) {
    return render(kOnlyCracks + "0 /walker/1/position -1.8 0\n" + setting + "\n" + kHeavyStamp,
                  {"--surface", "ice", "--layout", "ring8", "--seconds", "1"});
  };
  const Sound left = hear("");
  EXPECT_LT(degrees_apart(ring_azimuth_deg(left), 90.0), 20.0);
  EXPECT_LT(degrees_apart(ring_azimuth_deg(hear("0 /footsteps/mode incoherent")), -90.0), 20.0);
  EXPECT_NEAR(hear("0 /walker/1/gain -12").level_db(), left.level_db() - 12.0, 0.5);

  // The walker stays where it is, so only the cracks' own places can move the sound.
  dsp::Range azimuth_deg{180.0F, -180.0F};
  for (int window = 0; window < 15; ++window) {
    const auto heard =
        static_cast<float>(ring_azimuth_deg(left, 0.01 * window, 0.01 * (window + 1)));
    azimuth_deg = {std::min(azimuth_deg.low, heard), std::max(azimuth_deg.high, heard)};
  }
  EXPECT_GT(azimuth_deg.high - azimuth_deg.low, 8.0F);
}

TEST_F(Pond, TheListenersCracksAreHeldBackWithTheirStepsAndNobodyElsesAre) {
  const auto onset_of = [&](const std::string& walker) {
    const std::string stamp = "0 " + walker + "/mass 120\n0.1 " + walker + "/left/step 1";
    const Sound sound = render(kOnlyCracks + "0 /footsteps/delay 0.4\n" + stamp,
                               {"--surface", "ice", "--layout", "mono", "--seconds", "1"});
    return onset_s(sound.channels[0], 48000);
  };
  EXPECT_NEAR(onset_of("/walker/1"), 0.5, 0.003);
  EXPECT_NEAR(onset_of("/walker/2"), 0.1, 0.003);
}

TEST_F(Pond, AnotherWalkersCracksAreFeltAndLessSoFromAfar) {
  const std::string config = folder_.write("lab.toml", "[haptics]\nleft = 2");
  const auto felt_db = [&](const std::string& position) {
    const Sound sound =
        render("0 /walker/2/surface ice\n0 /walker/2/mass 120\n0 /walker/2/position " + position +
                   "\n0 /walker/2/left/step 1",
               {"--config", config, "--layout", "mono", "--seconds", "1"});
    EXPECT_LT(Spectrum(sound.channels.at(1), 48000).centroid_hz(), 300.0);
    return sound.channel_db(1);
  };
  EXPECT_GT(felt_db("0 0"), -45.0);
  EXPECT_LT(felt_db("8 0"), felt_db("0 0") - 8.0);
}

}  // namespace
}  // namespace footfall::test
