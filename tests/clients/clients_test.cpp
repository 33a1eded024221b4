#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "arduino/board.h"
#include "audience.h"
#include "support/realtime_trap.h"
#include "unreal/Footfall/Source/Footfall/Public/FootfallCore.h"

namespace footfall::test {
namespace {

using Client = Audience;

TEST_F(Client, PureDataWalks) {
  const Outcome pd = run({"pd", "-nogui", "-nosound", "-nomidi", "-noprefs", "-nrt", "-open",
                          project_path("tests/clients/walk.pd"), "-send", "port " + port_});
  ASSERT_EQ(pd.status, 0) << pd.errors;
  expect_the_walk();
}

TEST_F(Client, NodeWalksWithAPackageFromNpm) {
  const Outcome node = run({"node", project_path("tests/clients/walk.js"), port_});
  ASSERT_EQ(node.status, 0) << node.errors;
  expect_the_walk();
}

TEST_F(Client, UnityWalksAndMakesNoGarbage) {
  const std::string program = folder_.path("Walk.exe");
  const Outcome compiler =
      run({"mcs", "-warnaserror", "-out:" + program, project_path("tests/clients/unity/Walk.cs"),
           "-recurse:" + project_path("clients/unity/Runtime/Core/*.cs").string()});
  ASSERT_EQ(compiler.status, 0) << compiler.output << compiler.errors;
  const Outcome walk = run({"mono", program, port_});
  ASSERT_EQ(walk.status, 0) << walk.errors;
  EXPECT_EQ(walk.output, "0\n");
  expect_the_walk();
}

TEST_F(Client, UnrealWalksAndNeverAllocates) {
  using FootfallCore::Foot;
  const OscClient socket(daemon_.port());
  FootfallCore::Walker walker(1);
  for (int frame = 0; frame < 200; ++frame) {
    std::string_view packet;
    {
      const RealtimeTrap trap;
      walker.Head({200.0F, 100.0F, 150.0F}, {0.0F, 0.0F, -std::sqrt(0.5F), std::sqrt(0.5F)});
      const float lift_cm = std::max(0.0F, 10.0F * std::sin(frame % 50 * 3.1416F / 40));
      const bool left = frame / 50 % 2 == 0;
      walker.AnimatedFoot(Foot::Left, left ? lift_cm : 0.0F, "gravel", 0.01F);
      walker.AnimatedFoot(Foot::Right, left ? 0.0F : lift_cm, "gravel", 0.01F);
      packet = walker.Finish(0.01F);
      ASSERT_EQ(trap.violations(), 0);
    }
    socket.send_packet(packet);
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  expect_the_walk();
}

TEST_F(Client, TheArduinoSketchWalksThroughASerialPort) {
  const int cable = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  ASSERT_EQ(grantpt(cable) + unlockpt(cable), 0);
  board::setup();
  Process relay(footfall({"send", "--serial", ptsname(cable), "--baud",
                          std::to_string(board::Serial.baud), "--to", daemon_.address()}));
  ASSERT_TRUE(eventually([&] { return relay.errors().find("reading") != std::string::npos; }));

  const auto start = std::chrono::steady_clock::now();
  for (board::now_us = 0; board::now_us < 1'900'000; board::now_us += 1000) {
    std::this_thread::sleep_until(start + std::chrono::microseconds(board::now_us));
    board::loop();
    const std::string text = std::exchange(board::Serial.text, {});
    ASSERT_EQ(write(cable, text.data(), text.size()), std::ssize(text));
  }
  relay.signal(SIGINT);
  EXPECT_EQ(relay.wait(), 0);
  close(cable);
  EXPECT_EQ(feet_heard(), "left right left right ");
}

}  // namespace
}  // namespace footfall::test
