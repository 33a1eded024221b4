#include "support/daemon.h"

#include <cmath>
#include <csignal>

#include "support/rendering.h"

namespace footfall::test {
namespace {

using protocol::Framing;
using protocol::Message;
using testing::HasSubstr;
using Live = Rendering;

const char* const kOwnSurface =
    "[layer.a]\nmodel = 'soft_impact'\ndrive = { heel = 1 }\ndecay_s = 0.02\ngain_db = ";

TEST_F(Live, ALogRendersTheSamplesThatWereRecordedEvenWithoutItsFiles) {
  const std::string surface = folder_.write("mine.toml", kOwnSurface + std::string("-20"));
  const std::string config =
      folder_.write("lab.toml", "[distractor]\nmode = 'dynamic'\n[walkers]\nmass_kg = 60");
  Daemon daemon({"--record", folder_.path("live.wav"), "--log", folder_.path("live.score"),
                 "--config", config, "--demo", "--surface", surface, "--seed", "9", "--rate",
                 "44100", "--block", "48", "--layout", "ring8"});
  OscClient client(daemon.port());
  for (int index = 0; index < 300; ++index) {
    client.send({"/walker/2/left/force", {std::max(0.0, 700.0 * std::sin(index * 0.05))}});
    client.send({"/unity/listener/position", {0.003 * index, 1.7, 0.1}});
    if (index == 50) client.send({"/soundscape/scene", {"incoherent"}});
    if (index == 80) client.send({"/reverb/room", {"hall"}});
    if (index == 100) folder_.write("mine.toml", kOwnSurface + std::string("-30"));
    if (index == 150) client.send({"/marker", {"a \"note\"\n9 /master/mute 1"}});
    if (index == 200) client.send({"/surface/mine/a/decay_s", {0.01, 0.05}});
    daemon.play_for(0.002);
  }
  daemon.play_for(0.5);
  ASSERT_EQ(daemon.stop(), 0);
  EXPECT_THAT(daemon.process().errors(), HasSubstr("reloaded"));

  std::filesystem::remove(surface);
  std::filesystem::remove(config);
  const Sound live = Sound::read(folder_.path("live.wav"));
  EXPECT_GT(live.level_db(), -50.0);
  EXPECT_TRUE(render(contents_of(folder_.path("live.score")), {}).channels == live.channels);
}

TEST_F(Live, ASoundFileGoesOnPastWhatWasReadAhead) {
  std::filesystem::create_directory(folder_.path("sounds"));
  tone(440.0, 5.0).write(folder_.path("sounds/tone.wav"));
  Daemon daemon(
      {"--library", folder_.path(), "--layout", "mono", "--record", folder_.path("live.wav")});
  OscClient client(daemon.port());
  client.send({"/source/2/sound", {"tone"}});
  client.ask("/source/2/sound");
  daemon.play_for(2.6);
  ASSERT_EQ(daemon.stop(), 0);
  const Sound live = Sound::read(folder_.path("live.wav"));
  const double end_s = live.seconds();
  EXPECT_GT(live.level_db(end_s - 0.3), -40.0);
  EXPECT_NEAR(live.level_db(end_s - 0.3), live.level_db(end_s - 1.8, end_s - 1.5), 0.1);
}

TEST_F(Live, AnswersOverUdpAndBothKindsOfTcp) {
  Daemon daemon;
  EXPECT_THAT(daemon.process().errors(), HasSubstr("loopback only"));
  double gain_db = 0.0;
  for (const auto framing :
       {std::optional<Framing>(), {Framing::kLengthPrefix}, {Framing::kSlip}}) {
    OscClient client(daemon.port(), framing);
    client.send_packet(protocol::encode_bundle(
        std::vector<Message>{{"/master/gain", {--gain_db}}, {"/master/mute", {1}}}));
    EXPECT_EQ(number_in(client.ask("/master/gain")), gain_db);
    EXPECT_EQ(client.ask("/master/mute"), (Message{"/master/mute", {1}}));
  }
}

TEST_F(Live, BadMessagesAreCountedAndAnsweredAndChangeNothing) {
  Daemon daemon({"--record", folder_.path("live.wav"), "--log", folder_.path("live.score")});
  OscClient client(daemon.port());
  client.send({"/source/2/sound", {"noise"}});
  const std::vector<Message> bad{{"/nothing\x1b[2J", {}},
                                 {"/master/gain", {"loud"}},
                                 {"/master/gain", {NAN}},
                                 {"/master/gain", {1e30}},
                                 {"/walker/999/walk", {100}},
                                 {"/source/2/sound", {"../../etc/passwd"}},
                                 {"/source/2/position", {1, INFINITY}},
                                 {"/surface/wood/boards/chance", {7}},
                                 {"/define/sound", {"x", "file = '/etc/passwd'", "/"}}};
  for (const Message& message : bad) {
    client.send(message);
    EXPECT_FALSE(text_in(client.await("/error"), 1).empty());
  }
  for (const char* packet : {"", "junk", "#bundle", "/a,f"}) client.send_raw(packet);
  client.drain();
  EXPECT_EQ(daemon.status("refused"), bad.size() + 4);
  EXPECT_EQ(text_in(client.ask("/source/2/sound")), "noise");
  daemon.play_for(1.0);
  daemon.stop();
  const Sound live = Sound::read(folder_.path("live.wav"));
  EXPECT_NEAR(live.level_db(live.seconds() - 0.9), -26.0, 2.0);
  EXPECT_THAT(contents_of(folder_.path("live.score")), testing::Not(HasSubstr("/master")));
  EXPECT_THAT(daemon.process().errors(), testing::Not(HasSubstr("\x1b")));
}

TEST_F(Live, AFloodOfFaultsGetsOnlyATrickleOfAnswers) {
  Daemon daemon;
  OscClient client(daemon.port(), Framing::kSlip);
  for (int count = 0; count < 2000; ++count) client.send({"/wrong/" + std::to_string(count), {}});
  EXPECT_LT(client.drain().size(), 200);
  EXPECT_EQ(daemon.status("refused"), 2000);
}

TEST_F(Live, SubscribersGetEventsChangesAndRepliesAtThePortTheyName) {
  Daemon daemon;
  OscClient sender(daemon.port());
  OscClient receiver(daemon.port());
  sender.send({"/subscribe", {receiver.own_port()}});
  sender.send({"/walker/1/surface", {"Beach Sand"}});
  EXPECT_EQ(text_in(receiver.await("/walker/1/surface")), "beach_sand");
  sender.send({"/soundscape/scene", {"coherent"}});
  EXPECT_EQ(text_in(receiver.await("/soundscape/scene")), "beach");
  sender.send({"/walker/1/right/step", {0.5}});
  EXPECT_EQ(number_in(receiver.await("/event/walker/1/right/down")), 0.5);
  sender.send({"/ping", {}});
  receiver.await("/pong");
  sender.send({"/unsubscribe", {}});
  EXPECT_TRUE(sender.drain().empty());
}

TEST_F(Live, WhatFollowsASceneWaitsForIt) {
  Daemon daemon;
  OscClient client(daemon.port());
  client.send({"/soundscape/scene", {"farm"}});
  client.send({"/source/3/gain", {-7}});
  EXPECT_EQ(number_in(client.ask("/source/3/gain")), -7.0);
  EXPECT_EQ(text_in(client.ask("/soundscape/scene")), "farm");
}

TEST_F(Live, AFaultyEditIsReportedAndTheOldRecipeStays) {
  Daemon daemon({"--surface", folder_.write("mine.toml", kOwnSurface + std::string("-20"))});
  OscClient client(daemon.port());
  client.send({"/subscribe", {}});
  client.drain();
  std::filesystem::rename(folder_.write("saving", kOwnSurface + std::string("'loud'")),
                          folder_.path("mine.toml"));
  EXPECT_THAT(text_in(client.await("/error"), 1),
              HasSubstr("mine.toml:5: gain_db must be a number"));
  EXPECT_EQ(number_in(client.ask("/surface/mine/a/gain_db")), -20.0);
  folder_.write("mine.toml", kOwnSurface + std::string("-9"));
  EXPECT_TRUE(eventually([&] { return number_in(client.ask("/surface/mine/a/gain_db")) == -9.0; }));
}

TEST_F(Live, AdmPannersDriveTheSourcesAndGetAnswers) {
  Daemon daemon;
  OscClient panner(daemon.port());
  panner.send({"/adm/obj/2/dmax", {4}});
  panner.send({"/adm/obj/2/aed", {90, 0, 0.5}});
  EXPECT_NEAR(number_in(panner.ask("/source/2/position")), -2.0, 1e-5);
  EXPECT_NEAR(number_in(panner.ask("/adm/obj/2/x")), -0.5, 1e-6);
  panner.send({"/adm/obj/2/dist", {0}});
  panner.send({"/adm/obj/2/dist", {7}});
  EXPECT_EQ(panner.ask("/adm/obj/2/aed"), (Message{"/adm/obj/2/aed", {90.0, 0.0, 1.0}}));
  panner.send({"/source/2/position", {2, 2}});
  EXPECT_NEAR(number_in(panner.ask("/adm/obj/2/azim")), -45.0, 1e-4);
  panner.send({"/adm/obj/*/gain", {0.5}});
  EXPECT_NEAR(number_in(panner.ask("/source/16/gain")), -6.02, 0.01);
  EXPECT_NEAR(number_in(panner.ask("/walker/1/gain")), -6.02, 0.01);
  panner.send({"/adm/lis/ypr", {30, 20, -10}});
  EXPECT_NEAR(number_in(panner.ask("/listener/yaw")), 30.0, 1e-3);
  EXPECT_NEAR(number_in(panner.ask("/adm/lis/ypr"), 2), -10.0, 1e-3);
  panner.send({"/adm/obj/3/name", {"Big Drum"}});
  EXPECT_EQ(text_in(panner.ask("/adm/obj/3/name")), "Big Drum");
}

TEST_F(Live, StatusShowsWhoSendsWhatAndWhoFights) {
  Daemon daemon;
  OscClient first(daemon.port());
  OscClient second(daemon.port());
  for (OscClient* client : {&first, &second, &first, &second}) {
    client->send({"/walker/1/left/force", {0}});
    client->drain();
  }
  second.send({"/walker/1/left/forse", {0}});
  first.send({"/status", {}});
  const std::string status = testing::PrintToString([&] {
    Words lines;
    for (const Message& message : first.drain()) {
      if (std::holds_alternative<std::string>(message.arguments[0])) {
        lines.push_back(message.address + " " + text_in(message));
      }
    }
    return lines;
  }());
  EXPECT_THAT(status, HasSubstr("/name udp 127.0.0.1:" + std::to_string(second.own_port())));
  EXPECT_THAT(status, HasSubstr("/problem /walker/1/left/forse unknown address"));
  EXPECT_THAT(status, HasSubstr("/status/conflict /walker/1/left/force"));
}

TEST_F(Live, ADaemonThatCannotStartTouchesNoFile) {
  Daemon running;
  const std::string record = folder_.write("old.wav", "precious");
  expect_error({"serve", "--device", "null", "--http-port", "0", "--osc-port",
                std::to_string(running.port()), "--record", record},
               "in use");
  expect_error({"serve", "--device", "no such card", "--record", record}, "The devices are:\n");
  expect_error({"serve", "--device", "null", "--osc-port", "0", "--http-port", "0", "--record",
                record, "--log", folder_.path("no/log")},
               "cannot be written");
  EXPECT_EQ(contents_of(record), "precious");
}

}  // namespace
}  // namespace footfall::test
