#include <fcntl.h>
#include <gmock/gmock.h>

#include <cmath>
#include <thread>

#include "inputs.h"
#include "peer.h"
#include "protocol/framing.h"
#include "sender/live/qualisys.h"
#include "sender/live/serial.h"
#include "sender/live/serial_decoder.h"
#include "sender/playback.h"

namespace footfall::sender {
namespace {

using protocol::Message;
using Messages = std::vector<Message>;

/// Runs a relay on its own thread, and counts how often it reports `awaited`.
class Relay {
 public:
  using Run = std::function<void(const std::atomic<bool>&, const Report&)>;

  Relay(std::string awaited, Run run)
      : awaited_(std::move(awaited)),
        thread_(std::move(run), std::cref(stop_), [this](const std::string& line) {
          reports_ += line.starts_with(awaited_) ? 1 : 0;
        }) {}
  ~Relay() { stop_ = true; }

  void await(int reports) const {
    while (reports_ < reports) std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }

 private:
  std::string awaited_;
  std::atomic<bool> stop_ = false;
  std::atomic<int> reports_ = 0;
  std::jthread thread_;
};

TEST(Playback, BundlesTheCuesOfOneTimeWithinAnEthernetFrame) {
  const Message force{"/walker/1/left/force", {1.5}};
  std::vector<protocol::Cue> cues(2, {0.0, force});
  cues.resize(102, {0.001, force});
  protocol::CueList list(cues);
  const Peer daemon;
  play(list, daemon.name(), false);

  EXPECT_EQ(daemon.receive(), Messages(2, force));
  std::size_t received = 0;
  for (int packet = 0; packet < 3; ++packet) {
    const std::string bytes = daemon.receive_bytes();
    EXPECT_LE(bytes.size(), 1400U);
    received += protocol::decode_packet(bytes).messages.size();
  }
  EXPECT_EQ(received, 100U);
}

TEST(Playback, StopsWhenAskedAndRefusesABadPort) {
  protocol::CueList list({{0.0, {"/ping"}}, {3600.0, {"/status"}}});
  const Peer daemon;
  const Relay relay("", [&](const auto& stop, const auto&) { play(list, daemon.name(), stop); });
  EXPECT_EQ(daemon.receive(), Messages{{"/ping"}});
  for (const char* address : {"127.0.0.1:0", "127.0.0.1:osc", "70000", ""}) {
    protocol::CueList none({});
    EXPECT_THAT(error_of([&] { play(none, address, true); }), testing::HasSubstr("HOST:PORT"));
  }
}

TEST(SerialDecoder, ReadsLinesOfNumbersAndPassesOverTheRest) {
  SerialDecoder shoes({});
  EXPECT_EQ(shoes.feed("3,4\r\nets Jun  8 2016\r\n1,2,3,4\r\nheel:5 toe:6\t7;"), Messages{});
  EXPECT_EQ(shoes.feed(" 8\r\n"), (Messages{{"/walker/1/left/heel", {5.0}},
                                            {"/walker/1/left/toe", {6.0}},
                                            {"/walker/1/right/heel", {7.0}},
                                            {"/walker/1/right/toe", {8.0}}}));

  SerialDecoder unknown({});
  for (int line = 0; line < 400; ++line) EXPECT_EQ(unknown.feed("1 2 3\n"), Messages{});
  EXPECT_THAT(unknown.complaint(), testing::HasSubstr("3 numbers a line"));
  SerialDecoder garbled({});
  EXPECT_EQ(garbled.feed(std::string(5000, '\xF8')), Messages{});
  EXPECT_THAT(garbled.complaint(), testing::HasSubstr("--baud"));
}

TEST(Serial, RelaysLinesAndThenSlipAcrossAnUnplugging) {
  const test::ScratchFolder folder;
  const std::string device = folder.path("shoes");
  const Peer daemon;
  const Relay relay("reading", [&](const auto& stop, const auto& report) {
    relay_serial({device, 115200, "left.force=2+3"}, daemon.name(), stop, report);
  });
  const Message heel{"/walker/1/right/heel", {0xC0DB}};
  const std::string slip = protocol::frame_packet(encode_message(heel), protocol::Framing::kSlip);

  int plugged = 0;
  for (const auto& [bytes, expected] : std::vector<std::pair<std::string, Message>>{
           {"0 1 2\n10 3 4\n", {"/walker/1/left/force", {7.0}}}, {"boot\n" + slip, heel}}) {
    const int board = posix_openpt(O_RDWR | O_NOCTTY);
    ASSERT_EQ(grantpt(board) + unlockpt(board), 0);
    std::filesystem::create_symlink(ptsname(board), device);
    relay.await(++plugged);
    EXPECT_EQ(write(board, bytes.data(), bytes.size()), std::ssize(bytes));
    EXPECT_EQ(daemon.receive(), Messages{expected});
    std::filesystem::remove(device);
    close(board);
  }
}

TEST(Serial, RefusesAFileThatIsNoPort) {
  const test::ScratchFolder folder;
  const Peer daemon;
  EXPECT_THAT(
      error_of([&] { relay_serial({folder.write("a.txt", "1")}, daemon.name(), false, {}); }),
      testing::HasSubstr("is not a serial port"));
}

TEST(Qualisys, ShakesHandsRelaysFramesAndAsksAgainAfterASilence) {
  const Peer qtm;
  const Peer daemon;
  const auto next_command = [&] {
    return std::get<std::string>(qtm.receive().at(0).arguments.at(0));
  };
  // Plate 1 is hidden, plate 2 has two samples, and plate 3 claims more than there are.
  Message forces{"/qtm/force", {3, 1, 0, 2, 2, 500}};
  for (const double down_n : {-100.0, -200.0}) {
    forces.arguments.insert(forces.arguments.end(),
                            {1.0, 2.0, down_n, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0});
  }
  forces.arguments.insert(forces.arguments.end(), {3, 1000, 500, 1.0});
  const double lost = std::nan("");
  {
    const Relay relay("", [&](const auto& stop, const auto& report) {
      relay_qualisys({qtm.name()}, daemon.name(), stop, report);
    });
    for (int connection = 0; connection < 2; ++connection) {
      const std::string connect = next_command();
      ASSERT_TRUE(connect.starts_with("Connect "));
      const int port = std::stoi(connect.substr(8));
      qtm.send(port, {{"/qtm/cmd_res", {"Connected"}}});
      EXPECT_EQ(next_command(), "StreamFrames AllFrames 3D 6D Force");
      qtm.send(port, {{"/qtm/data", {0, 0, 0, 1, 0, 0, 2}},
                      {"/qtm/3d/LToeTip", {1.0, 1.0, 1.0}},
                      {"/qtm/3d/LHeelBack", {500.0, -250.0, 125.0}},
                      {"/qtm/3d/RHeelBack", {lost, lost, lost}},
                      forces});
      EXPECT_EQ(daemon.receive(), (Messages{{"/tile/2/force", {100.0}},
                                            {"/tile/2/force", {200.0}},
                                            {"/walker/1/left/position", {0.5, -0.25, 0.125}}}));
    }
  }
  std::string command = next_command();
  while (command.starts_with("Connect")) command = next_command();
  EXPECT_EQ(command, "StreamFrames Stop");
  EXPECT_EQ(next_command(), "Disconnect");
}

}  // namespace
}  // namespace footfall::sender
