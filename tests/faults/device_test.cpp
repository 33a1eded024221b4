#include <sched.h>
#include <sysexits.h>

#include "faults.h"
#include "piped_card.h"
#include "support/jack_server.h"

namespace footfall::test {
namespace {

class DeviceFaults : public Faults {
 protected:
  /// While the device is away: the fault is told, and messages are still carried out.
  static void expect_outage(Daemon& daemon, OscClient& subscriber, const std::string& device) {
    EXPECT_THAT(text_in(subscriber.await("/event/fault")), HasSubstr(device + " has stopped"));
    EXPECT_TRUE(daemon.says(device + " has stopped"));
    subscriber.send({"/walker/2/left/step", {}});
    subscriber.await("/event/walker/2/left/up");
    subscriber.send({"/status", {}});
    EXPECT_THAT(text_in(subscriber.await("/status/fault")), HasSubstr(device));
  }

  double level_in_jack_db(const JackServer& jack) const {
    const std::string file = folder_.path("jack.wav");
    run({"jack_rec", "-f", file, "-d", "1", "footfall:out_1"}, jack.environment());
    EXPECT_THAT(run({"jack_lsp", "-c", "system:playback_2"}, jack.environment()).output,
                HasSubstr("footfall:out_2"));
    return Sound::read(file).level_db();
  }

  Words on(const std::string& device) const {
    return with_files({"--device", device, "--layout", "stereo", "--soundscape", "beach"});
  }
};

TEST_F(DeviceFaults, JackEndsAndAnotherIsStarted) {
  std::optional<JackServer> jack(2);
  Daemon daemon(on("system"), jack->environment());
  OscClient client(daemon.port());
  subscribe(client);
  daemon.play_for(0.1);

  jack.reset();
  expect_outage(daemon, client, "system (JACK)");
  jack.emplace(2);
  client.await("/event/mended");
  EXPECT_GT(level_in_jack_db(*jack), -60.0);

  EXPECT_EQ(daemon.status("outages"), 1);
  EXPECT_EQ(daemon.stop(), 0);
  EXPECT_THAT(contents_of(log_),
              testing::ContainsRegex("/marker .fault.*/walker/2/left/step.*/marker .mended"));
  expect_replay();
}

TEST_F(DeviceFaults, MicrophonesComeBackWithTheirDevice) {
  std::optional<JackServer> jack(2);
  Daemon daemon({"--microphone", "system"}, jack->environment());
  jack.reset();
  EXPECT_TRUE(daemon.says("the microphones on system (JACK) have stopped"));
  jack.emplace(2);
  EXPECT_TRUE(daemon.says("mended: the microphones"));
  EXPECT_THAT(run({"jack_lsp", "-c", "system:capture_2"}, jack->environment()).output,
              HasSubstr("footfall_microphones:in_2"));
  EXPECT_EQ(daemon.stop(), 0);
}

TEST_F(DeviceFaults, JackStallsAndGoesOn) {
  const JackServer jack(2);
  Daemon daemon(on("system"), jack.environment());
  OscClient client(daemon.port());
  subscribe(client);
  daemon.play_for(0.1);

  jack.signal(SIGSTOP);
  expect_outage(daemon, client, "system (JACK)");
  jack.signal(SIGCONT);
  client.await("/event/mended");
  EXPECT_GT(level_in_jack_db(jack), -60.0);

  // Nor does a stalled server keep it from ending.
  jack.signal(SIGSTOP);
  EXPECT_EQ(daemon.stop(), 0);
  EXPECT_THAT(contents_of(log_), testing::EndsWith("/end\n"));
  expect_replay();
}

TEST_F(DeviceFaults, ACardIsUnpluggedAndPluggedInAgain) {
  PipedCard card;
  // A server that has nothing to do with it ends meanwhile.
  std::optional<JackServer> jack(2);
  Words environment = card.environment();
  environment.push_back(jack->environment()[0]);
  Daemon daemon(on("piped"), environment);
  OscClient client(daemon.port());
  subscribe(client);
  ASSERT_TRUE(card.hears_sound());
  jack.reset();

  card.unplug();
  card.close_pipe();
  expect_outage(daemon, client, "piped (ALSA)");
  EXPECT_TRUE(daemon.says("cannot open piped: it is not there"));
  card.open_pipe();
  card.plug_in();
  client.await("/event/mended");
  EXPECT_TRUE(card.hears_sound());
  EXPECT_EQ(daemon.stop(), 0);
  expect_replay();
}

TEST_F(DeviceFaults, WherePortAudioHangsTheFilesAreFinishedAndItExits) {
  PipedCard card;
  Daemon daemon(on("piped"), card.environment());
  OscClient client(daemon.port());
  subscribe(client);
  ASSERT_TRUE(card.hears_sound());

  card.close_pipe();
  expect_outage(daemon, client, "piped (ALSA)");
  ASSERT_TRUE(daemon.says("the sound system has hung"));
  EXPECT_EQ(daemon.process().wait(), EX_TEMPFAIL);
  EXPECT_THAT(contents_of(log_), testing::EndsWith("/end\n"));
  EXPECT_GT(Sound::read(recording_).seconds(), 10.0);
  expect_replay();
}

std::vector<int> real_time_priorities_of(const Process& process) {
  std::vector<int> priorities;
  for (const auto& task :
       std::filesystem::directory_iterator(fmt::format("/proc/{}/task", process.id()))) {
    sched_param found{};
    sched_getparam(std::stoi(task.path().filename()), &found);
    if (found.sched_priority > 0) priorities.push_back(found.sched_priority);
  }
  return priorities;
}

TEST_F(DeviceFaults, OnlyTheAudioThreadAndTheReaderRunInRealTime) {
  if (run({"chrt", "--fifo", "70", "true"}).status != 0) GTEST_SKIP() << "it is not allowed here";
  const PipedCard card;
  const JackServer jack(2);
  for (const auto& [device, environment] : {std::pair{"null", Words()},
                                            {"piped", card.environment()},
                                            {"system", jack.environment()}}) {
    Daemon daemon(on(device), environment);
    EXPECT_EQ(daemon.status("realtime"), 1);
    EXPECT_THAT(real_time_priorities_of(daemon.process()), testing::UnorderedElementsAre(60, 70))
        << device;
    daemon.stop();
  }
}

TEST_F(DeviceFaults, WhereRealTimeIsRefusedItSaysHowToGetItAndPlays) {
  Words launcher{"prlimit", "--rtprio=0", "--memlock=0"};
  if (geteuid() == 0) {
    launcher.insert(launcher.end(), {"setpriv", "--bounding-set=-sys_nice,-ipc_lock"});
  }
  Daemon daemon({}, {}, launcher);
  EXPECT_THAT(daemon.process().errors(),
              testing::ContainsRegex("real-time priority .*refused.*@audio - rtprio 95"));
  EXPECT_EQ(daemon.status("realtime"), 0);
  daemon.play_for(0.1);
}

}  // namespace
}  // namespace footfall::test
