#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "faults.h"

namespace footfall::test {
namespace {

/// A named pipe that is read only when asked. Once it is full, a write to it waits.
class SlowFile {
 public:
  explicit SlowFile(const std::string& name)
      : end_(mkfifo(name.c_str(), S_IRWXU) == 0
                 ? open(name.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC)
                 : -1) {
    fcntl(end_, F_SETPIPE_SZ, 4096);
  }
  ~SlowFile() { close(end_); }
  SlowFile(const SlowFile&) = delete;
  SlowFile& operator=(const SlowFile&) = delete;

  /// Returns all that has been read so far.
  const std::string& read_until(const std::string& text) {
    eventually([&] {
      std::array<char, 4096> bytes{};
      read_.append(bytes.data(), std::max<ssize_t>(read(end_, bytes.data(), bytes.size()), 0));
      return read_.find(text) != std::string::npos;
    });
    return read_;
  }

 private:
  int end_;
  std::string read_;
};

/// The level of a steady noise is what the daemon's own meter shows of the sound going on.
void expect_sound_goes_on(const Daemon& daemon) {
  OscClient(daemon.port()).send({"/source/2/sound", {"noise"}});
  EXPECT_TRUE(eventually([&] { return std::abs(daemon.status("level") + 26.0) < 2.0; }));
  EXPECT_EQ(daemon.status("outages"), 0);
}

using DiskFaults = Faults;

TEST_F(DiskFaults, AKillLeavesARecordingAndALogThatAreShortByLessThanASecond) {
  Daemon daemon(with_files({"--demo"}));
  OscClient client(daemon.port());
  double killed_s = 0.0;
  while (killed_s < 2.0) {
    client.send({"/walker/2/gain", {-killed_s}});
    daemon.play_for(0.02);
    killed_s = daemon.status("time");
  }
  daemon.process().signal(SIGKILL);
  daemon.process().wait();

  const Sound live = Sound::read(recording_);
  EXPECT_GT(live.seconds(), killed_s - 1.0);
  // Other programs trust the header, where libsndfile would go by the file's size.
  const std::string wav = contents_of(recording_);
  std::uint32_t data_bytes = 0;
  wav.copy(reinterpret_cast<char*>(&data_bytes), 4, wav.find("data") + 4);
  EXPECT_GT(data_bytes / (8 * 4 * 48000.0), killed_s - 1.0);
  const std::string log = contents_of(log_);
  EXPECT_GT(std::stod(log.substr(log.rfind('\n', log.size() - 2))), killed_s - 1.0);
  expect_replay();
}

TEST_F(DiskFaults, ARestartWithTheSameFlagsKeepsTheFilesOfTheRunBefore) {
  folder_.write("live.1.score", "first");
  folder_.write("live.score", "second");
  folder_.write("live.wav", "its sound");
  EXPECT_EQ(Daemon(with_files({})).stop(), 0);
  EXPECT_EQ(contents_of(folder_.path("live.1.score")), "first");
  EXPECT_EQ(contents_of(folder_.path("live.2.score")), "second");
  EXPECT_EQ(contents_of(folder_.path("live.2.wav")), "its sound");
  EXPECT_THAT(contents_of(log_), testing::StartsWith("# footfall score"));
}

TEST_F(DiskFaults, AFullDiskEndsTheRecordingWholeAndCostsNoSound) {
  Daemon daemon(with_files({"--demo"}), {}, {"prlimit", "--fsize=1000001"});
  EXPECT_TRUE(daemon.says("live.wav: cannot be written"));
  expect_sound_goes_on(daemon);
  EXPECT_EQ(daemon.stop(), 0);
  EXPECT_NEAR(Sound::read(recording_).seconds(), 1e6 / (8 * 4 * 48000), 0.01);
  expect_replay();
}

TEST_F(DiskFaults, ARecordingLeavesTheLastOfADiskToTheLog) {
  const std::string script =
      fmt::format("mount -t tmpfs -o size=2m none {} && exec \"$@\"", folder_.path());
  const Words small_disk{"unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"};
  Words trial = small_disk;
  trial.emplace_back("true");
  if (run(trial).status != 0) GTEST_SKIP() << "no disk can be mounted here";

  Daemon daemon(with_files({}), {}, small_disk);
  EXPECT_TRUE(daemon.says("live.wav: the disk is nearly full"));
  expect_sound_goes_on(daemon);
  const std::string log = fmt::format("/proc/{}/root{}", daemon.process().id(), log_);
  OscClient(daemon.port()).send({"/marker", {std::string(60000, 'x'), "kept"}});
  EXPECT_TRUE(eventually([&] { return contents_of(log).ends_with("kept\"\n"); }));
}

TEST_F(DiskFaults, ALogWaitsForRoomAndLosesNothing) {
  Daemon daemon({"--log", log_}, {}, {"prlimit", "--fsize=30001:unlimited"});
  OscClient client(daemon.port(), protocol::Framing::kSlip);
  subscribe(client);
  for (int count = 0; count < 2000; ++count) client.send({"/walker/1/left/force", {count}});
  EXPECT_THAT(text_in(client.await("/event/fault")), HasSubstr("live.score: cannot be written"));
  expect_sound_goes_on(daemon);
  EXPECT_TRUE(eventually([&] { return contents_of(log_).ends_with('\n'); }));

  const rlimit no_limit{RLIM_INFINITY, RLIM_INFINITY};
  ASSERT_EQ(prlimit(daemon.process().id(), RLIMIT_FSIZE, &no_limit, nullptr), 0);
  client.await("/event/mended");
  EXPECT_EQ(daemon.stop(), 0);
  const std::string log = contents_of(log_);
  std::size_t at = 0;
  for (int count = 0; count < 2000; ++count) {
    at = log.find(fmt::format(" /walker/1/left/force {}\n", count), at);
    ASSERT_NE(at, std::string::npos) << count;
  }
  EXPECT_EQ(run(footfall({"check", log_})).status, 0);
}

TEST_F(DiskFaults, ASlowDiskIsReportedAndHoldsUpNoMessage) {
  SlowFile file(log_);
  Daemon daemon({"--log", log_});
  EXPECT_TRUE(daemon.says("live.score: the disk is slow"));
  expect_sound_goes_on(daemon);
  EXPECT_THAT(file.read_until("/source/2/sound"),
              testing::MatchesRegex("# footfall score.*/source/2/sound.*"));
  EXPECT_TRUE(daemon.says("mended: " + log_));
}

TEST_F(DiskFaults, ATerminalThatIsNotReadHoldsUpNoMessage) {
  const std::string terminal = folder_.path("terminal");
  SlowFile file(terminal);
  const int port = free_port();
  Words command = footfall(
      {"serve", "--device", "null", "--http-port", "0", "--osc-port", std::to_string(port)});
  command.insert(command.begin(), {"sh", "-c", "exec \"$@\" 2>" + terminal, "sh"});
  const Process daemon(command);
  file.read_until("listening for OSC");

  OscClient client(port);
  for (int count = 0; count < 20; ++count) client.send({"/" + std::string(250, 'a' + count), {}});
  for (int count = 0; count < 20; ++count) {
    client.send({"/walker/1/surface", {std::string(60, 'a' + count)}});
  }
  EXPECT_EQ(text_in(client.ask("/walker/1/surface")), "gravel");
}

}  // namespace
}  // namespace footfall::test
