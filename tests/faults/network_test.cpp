#include <fmt/core.h>

#include <list>
#include <thread>

#include "dsp/random.h"
#include "faults.h"

namespace footfall::test {
namespace {

using protocol::Framing;
using protocol::Message;

using NetworkFaults = Faults;

/// Two seconds of every kind of stream and event, each for a walker of its own, over a network that
/// loses, repeats, reorders and bunches packets. It breaks off in the middle of a step.
std::string mangled_walk(dsp::Random& random) {
  std::string score;
  const auto send = [&](double time_s, const std::string& message) {
    const bool is_held_up = std::fmod(time_s, 0.7) > 0.55;
    if (is_held_up) time_s = std::ceil(time_s / 0.7) * 0.7;
    for (int copies = random.index(3); copies > 0; --copies) {
      score += fmt::format("{} {}\n", time_s + random.uniform(0.0F, 0.03F), message);
    }
  };
  for (int tick = 0; tick < 200; ++tick) {
    const double time_s = 0.01 * tick;
    const double wave = -std::sin(5.5 * time_s);
    const double load = std::max(wave, 0.0);
    const double lift = std::max(-wave, 0.0);
    send(time_s, fmt::format("/walker/1/left/grf {}", 0.7 * load));
    send(time_s, fmt::format("/walker/2/left/force {}", 700 * load));
    send(time_s, fmt::format("/walker/3/any/heel {}", 900 * load));
    send(time_s, fmt::format("/walker/4/left/position 0 {} {}", time_s + 0.2 * wave, 0.1 * lift));
    send(time_s, fmt::format("/walker/5/left/accel 0 {} 9.8", 30 * lift * std::sin(22 * time_s)));
    send(time_s, "/walker/6/left/slide 0.6");
    send(time_s, fmt::format("/tile/1/force {}", 700 * load));
    if (tick % 25 == 0) send(time_s, tick % 50 == 0 ? "/walker/7/any/down" : "/walker/7/any/up");
  }
  return score + "2 /walker/8/left/up\n2.01 /walker/8/left/down\n";
}

TEST_F(NetworkFaults, LostRepeatedAndReorderedPacketsLeaveNoStuckSoundOnAnySurface) {
  std::istringstream surfaces(run(footfall({"list", "surfaces"})).output);
  int count = 0;
  for (std::string line; std::getline(surfaces, line); ++count) {
    const std::string surface = line.substr(0, line.find(' '));
    dsp::Random random(dsp::Seed{}.child(surface));
    const Sound sound =
        render(mangled_walk(random), {"--surface", surface, "--layout", "mono", "--seconds", "9"});
    EXPECT_GT(sound.level_db(0.0, 2.0), -55.0) << surface;
    EXPECT_LT(sound.level_db(8.0), -110.0) << surface;
  }
  EXPECT_GE(count, 17);
}

TEST_F(NetworkFaults, AClientThatVanishesInMidPacketLeavesSilenceAndItsPlace) {
  Daemon daemon({"--surface", "creaking_wood"});
  {
    OscClient client(daemon.port(), Framing::kLengthPrefix);
    subscribe(client);
    for (int tick = 0; tick < 30; ++tick) {
      client.send({"/walker/1/left/grf", {std::min(0.1 * tick, 0.7)}});
      client.send({"/walker/1/right/slide", {0.5}});
      daemon.play_for(0.01);
    }
    client.send_raw(std::string("\0\0\0\x20/walker", 11));
  }
  EXPECT_TRUE(eventually([&] { return daemon.status("level") > -60.0; }));
  EXPECT_TRUE(eventually([&] { return daemon.status("level") < -100.0; }));

  std::list<OscClient> clients;
  for (int count = 0; count < 128; ++count) {
    clients.emplace_back(daemon.port(), Framing::kSlip).drain();
  }
  EXPECT_THAT(text_in(OscClient(daemon.port(), Framing::kLengthPrefix).await("/error"), 1),
              HasSubstr("there are 128 connections already"));
}

/// Sends one packet as fast as it can, for at most half a minute.
class Flood {
 public:
  Flood(int port, const std::vector<Message>& bundle, std::optional<Framing> framing = {})
      : client(port, framing),
        thread_([this, packet = protocol::encode_bundle(bundle)](const std::stop_token& stop) {
          const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(30);
          while (!stop.stop_requested() && std::chrono::steady_clock::now() < end) {
            for (int count = 0; count < 4; ++count) client.send_packet(packet);
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
          }
        }) {}

  const OscClient client;

 private:
  std::jthread thread_;
};

TEST_F(NetworkFaults, AFloodStarvesNoOtherSenderAndEvenItsOwnMuteGetsThrough) {
  Daemon daemon({"--layout", "mono"});
  OscClient other(daemon.port());
  const Flood flood(daemon.port(), std::vector<Message>(50, {"/source/*/position", {1, 2}}));
  const Flood over_tcp(daemon.port(), std::vector<Message>(20, {"/source/*/gain", {-3}}),
                       Framing::kSlip);
  ASSERT_TRUE(daemon.says("came faster than they could be taken"));

  for (int count = 1; count <= 5; ++count) {
    other.send({"/walker/1/mass", {50 + count}});
    ASSERT_EQ(number_in(other.ask("/walker/1/mass")), 50 + count);
  }
  for (const int muted : {1, 0, 1}) {
    flood.client.send({"/master/mute", {muted}});
    EXPECT_TRUE(eventually([&] { return number_in(other.ask("/master/mute")) == muted; }));
  }
  EXPECT_GT(daemon.status("lost"), 0);
  // The flood over TCP would else wait until megabytes of it had been carried out.
  daemon.process().signal(SIGKILL);
}

TEST_F(NetworkFaults, AFloodOfScenesIsRefusedAndAnotherSendersIsTaken) {
  Daemon daemon;
  OscClient flooder(daemon.port());
  flooder.send_packet(
      protocol::encode_bundle(std::vector<Message>(1000, {"/reverb/room", {"church"}})));
  EXPECT_THAT(text_in(flooder.await("/error"), 1), HasSubstr("too much is waiting"));
  for (int count = 0; count < 200; ++count) flooder.send({"/soundscape/scene", {"farm"}});
  flooder.drain();

  OscClient other(daemon.port());
  other.send({"/soundscape/scene", {"beach"}});
  EXPECT_EQ(text_in(other.ask("/soundscape/scene")), "beach");
}

}  // namespace
}  // namespace footfall::test
