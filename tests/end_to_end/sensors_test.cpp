#include <cmath>

#include "support/daemon.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

using Sensors = Rendering;

TEST_F(Sensors, TilesGiveTheStepItsPlaceItsFootAndItsSurface) {
  const std::string config = folder_.write("lab.toml", R"(
tile = [
  { x = [-1.5, -1.0], y = [0.0, 0.5] },
  { x = [-1.0, -0.5], y = [0.0, 0.5] },
  { x = [1.0, 1.5], y = [0.0, 0.5], surface = "carpet" },
])");
  const auto load = [](double from_s, double newtons) {
    return [=](double t) {
      return std::to_string(t < from_s || t > from_s + 0.7
                                ? 0.0
                                : newtons * std::min(1.0, 3.0 * std::sin((t - from_s) * 4.48)));
    };
  };
  const Sound sound =
      render(stream("/tile/1/force", 200, 0, 4, load(0.5, 400)) +
                 stream("/tile/2/force", 200, 0, 4, load(0.5, 350)) +
                 stream("/tile/3/force", 200, 0, 4, load(2.5, 750)),
             {"--config", config, "--layout", "ring8", "--events", folder_.path("e.csv")});
  EXPECT_THAT(contents_of(folder_.path("e.csv")),
              testing::MatchesRegex("[^\n]*\n0.5[0-9]*,1,left,down[^\n]*\n[^\n]*left,up[^\n]*\n2.5["
                                    "0-9]*,1,right,down[^\n]*1.250,0.250\n[^\n]*up[^\n]*\n"));
  EXPECT_NEAR(ring_azimuth_deg(sound, 0, 2), 77.0, 4.0);
  EXPECT_NEAR(ring_azimuth_deg(sound, 2.4, 4), -79.0, 2.0);
  const Signal mono = sound.mono();
  EXPECT_GT(Spectrum(between(mono, 48000, 0, 2), 48000).centroid_hz(), 600.0);
  EXPECT_LT(Spectrum(between(mono, 48000, 2.4, 4), 48000).centroid_hz(), 200.0);
}

TEST_F(Sensors, ATableMapsAnyTrackersAddressesAxesUnitsAndOffset) {
  Daemon daemon({"--config", folder_.write("lab.toml", R"(
tracking = { offset = [1, 0], yaw_deg = 90 }
map = [{ from = "/body", when = "7 pos", to = "/listener/position", arguments = [-5, 3, 4], scale = 0.001 }])")});
  OscClient tracker(daemon.port());
  tracker.send({"/body", {7, "pos", 500, 1700, -2000}});
  tracker.send({"/body", {8, "pos", 0, 0, 0}});
  const protocol::Message place = tracker.ask("/listener/position");
  EXPECT_NEAR(number_in(place, 0), 0.5, 1e-5);
  EXPECT_NEAR(number_in(place, 1), 2.0, 1e-5);
  EXPECT_NEAR(number_in(place, 2), 1.7, 1e-5);
  EXPECT_EQ(daemon.status("refused"), 0);
}

TEST_F(Sensors, TheReadyMapsPlaceAndTurnTheHead) {
  const double half = std::sqrt(0.5);
  using Messages = std::vector<protocol::Message>;
  for (const auto& [map, messages] :
       {std::pair{"vrchat", Messages{{"/tracking/trackers/head/position", {1.0, 1.7, 2.0}},
                                     {"/tracking/trackers/head/rotation", {20.0, 90.0, 10.0}},
                                     {"/tracking/trackers/1/rotation", {0.0, 0.0, 0.0}}}},
        {"natnet2osc_bridge",
         Messages{{"/rigidbody/Hat", {1, "Hat", 1.0, 1.7, -2.0, 0.0, -half, 0.0, half}}}},
        {"natnet2osc", Messages{{"/frame/start", {12}},
                                {"/rigidbody/1/position", {1.0, 1.7, -2.0}},
                                {"/rigidbody", {1, "quat", 0.0, -half, 0.0, half}}}}}) {
    Daemon daemon({"--map", map});
    OscClient tracker(daemon.port());
    tracker.send_packet(protocol::encode_bundle(messages));
    EXPECT_EQ(tracker.ask("/listener/position").arguments,
              (std::vector<protocol::Argument>{1.0, 2.0, 1.7F}))
        << map;
    EXPECT_NEAR(number_in(tracker.ask("/listener/yaw")), -90.0, 1e-3) << map;
    EXPECT_EQ(daemon.status("refused"), 0) << map;
  }
}

}  // namespace
}  // namespace footfall::test
