// The real program, on the null device: under a dense stream, over a day's trials, and starting.

#include <fmt/core.h>

#include <thread>

#include "block_timing.h"
#include "report.h"
#include "support/daemon.h"
#include "support/lab.h"

namespace footfall::bench {
namespace {

test::Words with_a_page(test::Words flags) {
  flags.insert(flags.end(), {"--http-port", std::to_string(test::free_port())});
  return flags;
}

/// Both feet of 25 walkers at 1 kHz, a datagram for each message, and all of them logged.
void live_stream(benchmark::State& state) {
  const test::ScratchFolder folder;
  const test::Daemon daemon({"--soundscape", "forest", "--log", folder.path("run.score")});
  test::OscClient client(daemon.port());
  const Clock::time_point start = Clock::now();
  double sent = 0.0;
  for (int tick = 0; state.KeepRunning(); ++tick) {
    std::this_thread::sleep_until(start + std::chrono::milliseconds(tick));
    for (const protocol::Message& message : test::forces_at(1e-3 * tick, 25)) {
      client.send(message);
      ++sent;
    }
  }
  state.counters["per_s"] = sent / seconds_since(start);
  client.drain();
  constexpr int kPings = 1;
  state.counters["lost"] = sent + kPings - daemon.status("taken");
  state.counters["late"] = daemon.status("late");
}
BENCHMARK(live_stream)->Iterations(10000)->Repetitions(1);

/// A trial for each five minutes of a day, each from a new connection, and with no time between.
void live_day(benchmark::State& state) {
  const test::ScratchFolder folder;
  test::Daemon daemon(
      with_a_page({"--record", folder.path("run.wav"), "--log", folder.path("run.score")}));
  std::array<double, 4> most_in_quarter_mb{};
  for (int trial = 0; state.KeepRunning(); ++trial) {
    test::OscClient client(daemon.port(), protocol::Framing::kSlip);
    client.send({"/subscribe", {}});
    client.send_packet(protocol::encode_bundle(test::trial_setup(trial)));
    for (int tick = 0; tick < 200; ++tick) {
      client.send_packet(protocol::encode_bundle(test::forces_at(0.01 * tick, 4)));
    }
    // Long enough for the scene before to fade out, and be freed.
    client.ask("/soundscape/scene");
    daemon.play_for(0.05);
    double& most_mb = most_in_quarter_mb.at(4 * trial / state.max_iterations);
    most_mb = std::max(most_mb, test::Footprint(daemon.process().id()).resident_mb);
  }
  state.counters["peak_mb"] = test::Footprint(daemon.process().id()).peak_mb;
  state.counters["growth_mb"] = most_in_quarter_mb[3] - most_in_quarter_mb[1];
}
BENCHMARK(live_day)->Iterations(24 * 12)->Repetitions(1);

void live_start(benchmark::State& state) {
  double longest_s = 0.0;
  while (state.KeepRunning()) {
    const Clock::time_point start = Clock::now();
    const test::Daemon daemon(with_a_page({"--demo"}));
    daemon.play_for(0.001);
    longest_s = std::max(longest_s, seconds_since(start));
  }
  state.counters["longest_s"] = longest_s;
}
BENCHMARK(live_start)->Iterations(5)->Repetitions(1);

const bool kDaemonTable = declare(
    {Topic::kLive,
     "The daemon",
     "The program itself, on the null device. The stream is both feet of 25 walkers in the forest, "
     "logged, for 10 s; a block is late if it takes longer than it lasts. The day is 288 trials "
     "with "
     "no time between them, recorded and logged; growth is from its second quarter to its last.",
     {{"50,000 force messages a second over UDP", "none lost; no late block",
       [](const Figures& figures) {
         return fmt::format("{:.0f} lost; {:.0f} late, at {:.0f} a second",
                            figures.of("live_stream", "lost"), figures.of("live_stream", "late"),
                            figures.of("live_stream", "per_s"));
       }},
      {"Memory over a day's trials", "under 100 MB; flat",
       [](const Figures& figures) {
         return fmt::format("{:.0f} MB at most; {:+.1f} MB", figures.of("live_day", "peak_mb"),
                            figures.of("live_day", "growth_mb"));
       }},
      {"From starting the demo to sound, the slowest of five", "1 s", [](const Figures& figures) {
         return fmt::format("{:.2f} s", figures.of("live_start", "longest_s"));
       }}}});

}  // namespace
}  // namespace footfall::bench
