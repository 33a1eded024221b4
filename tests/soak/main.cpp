// Long runs, which fail on any lost message and any growth. See docs/running.md.

#include <fmt/core.h>
#include <unistd.h>

#include <fstream>
#include <thread>

#include "protocol/text.h"
#include "support/daemon.h"
#include "support/lab.h"
#include "support/studio.h"

namespace footfall::test {
namespace {

/// The heap's arrangement wanders by about this much.
constexpr double kMostGrowthMb = 2.0;

bool check(bool holds, const std::string& claim) {
  fmt::print("{}: {}\n", holds ? "holds" : "FAILS", claim);
  return holds;
}

/// Each footprint is the largest of one round of the trials. The first round warms up.
bool check_growth(const std::vector<Footprint>& rounds) {
  const Footprint& early = rounds.at(1);
  const Footprint& last = rounds.back();
  return check(
      last.resident_mb < early.resident_mb + kMostGrowthMb && last.peak_mb < 100.0 &&
          last.threads <= early.threads && last.open_files <= early.open_files,
      fmt::format(
          "no growth: from {:.1f} to {:.1f} MB (peak {:.1f}), {} to {} threads, {} to {} files",
          early.resident_mb, last.resident_mb, last.peak_mb, early.threads, last.threads,
          early.open_files, last.open_files));
}

void note_footprint(std::vector<Footprint>& rounds, int trial, pid_t process) {
  const Footprint now(process);
  if (trial % kTrials == 0) rounds.push_back(now);
  if (now.resident_mb > rounds.back().resident_mb) rounds.back() = now;
}

std::int64_t count_lines_with(const std::string& file, std::string_view part) {
  std::ifstream lines(file);
  std::int64_t count = 0;
  for (std::string line; std::getline(lines, line);) count += line.find(part) != std::string::npos;
  return count;
}

/// The real program, recording and logging. Ten walkers stream at 500 Hz over UDP; every five
/// seconds a client connects, subscribes, sets up a trial, and goes without a word.
bool soak_live(int minutes) {
  constexpr int kTicksATrial = 2500;
  const ScratchFolder folder;
  Daemon daemon({"--record", folder.path("run.wav"), "--log", folder.path("run.score"), "--events",
                 folder.path("run.csv"), "--http-port", std::to_string(free_port())});
  OscClient sensors(daemon.port());
  std::vector<Footprint> rounds;
  std::int64_t forces_sent = 0;
  std::int64_t tick = 0;
  const auto start = std::chrono::steady_clock::now();
  for (int trial = 0; trial < minutes * kTrials; ++trial) {
    const OscClient desk(daemon.port(), protocol::Framing::kSlip);
    desk.send({"/subscribe", {}});
    desk.send_packet(protocol::encode_bundle(trial_setup(trial)));
    for (const std::int64_t end = tick + kTicksATrial; tick < end; ++tick) {
      std::this_thread::sleep_until(start + std::chrono::milliseconds(2 * tick));
      for (const protocol::Message& force : forces_at(0.002 * tick, 10)) {
        sensors.send(force);
        ++forces_sent;
      }
      if (tick % 5 == 0) sensors.send(head_at(0.002 * tick));
    }
    note_footprint(rounds, trial, daemon.process().id());
    if ((trial + 1) % kTrials != 0) continue;
    fmt::print("minute {}: {:.1f} MB, load {:.0f}%, {} late blocks\n", rounds.size(),
               rounds.back().resident_mb, 100.0 * daemon.status("load"), daemon.status("late"));
  }

  sensors.drain();
  daemon.play_for(0.1);
  bool holds = check_growth(rounds);
  for (const char* count : {"lost", "refused", "underruns", "outages"}) {
    holds &= check(daemon.status(count) == 0, fmt::format("/status/{} is 0", count));
  }
  holds &= check(daemon.stop() == 0, "it ends with status 0");
  const std::int64_t logged = count_lines_with(folder.path("run.score"), "/force ");
  holds &= check(logged == forces_sent,
                 fmt::format("{} of {} forces are in the log", logged, forces_sent));
  if (!holds) fmt::print("{}", daemon.process().errors());
  return holds;
}

/// The controller and the engine, through every block of that many hours, as fast as they go. Each
/// hour is the same trials, so each must be as loud as the first.
bool soak_offline(int hours) {
  constexpr int kBlocksPerS = 750;
  constexpr int kBlocksATrial = kBlocksPerS * 3600 / kTrials;
  Studio studio;
  std::vector<Footprint> rounds;
  std::vector<double> levels_db;
  double energy = 0.0;
  for (int trial = 0; trial < hours * kTrials; ++trial) {
    for (const protocol::Message& message : trial_setup(trial)) studio.play(message);
    for (int block = 0; block < kBlocksATrial; ++block) {
      if (block % 8 == 0) {
        const double time_s = static_cast<double>(block) / kBlocksPerS;
        for (const protocol::Message& force : forces_at(time_s, 1)) studio.play(force);
        studio.play(head_at(time_s));
        studio.collect();
      }
      studio.render();
      if (block % kBlocksPerS == 0) energy += std::pow(10.0, studio.level_db() / 10.0);
    }
    note_footprint(rounds, trial, getpid());
    if ((trial + 1) % kTrials != 0) continue;
    levels_db.push_back(10.0 * std::log10(std::exchange(energy, 0.0) / 3600.0));
    fmt::print("hour {}: {:.1f} MB, {:.2f} dB\n", rounds.size(), rounds.back().resident_mb,
               levels_db.back());
  }
  const auto [least_db, most_db] = std::minmax_element(levels_db.begin(), levels_db.end());
  const bool is_steady = check(*most_db - *least_db < 1.0,
                               fmt::format("the hours differ by {:.2f} dB", *most_db - *least_db));
  return check_growth(rounds) && is_steady;
}

}  // namespace
}  // namespace footfall::test

int main(int argc, char** argv) {
  const std::string kind = argc > 1 ? argv[1] : "live";
  const double usual = kind == "live" ? 20 : 24;
  const double length = argc > 2 ? footfall::protocol::parse_number(argv[2]).value_or(0) : usual;
  if ((kind != "live" && kind != "offline") || !(length >= 3 && length <= 1440)) {
    fmt::print(stderr, "usage: soak [live [MINUTES] | offline [HOURS]], from 3 to 1440\n");
    return 2;
  }
  setlinebuf(stdout);
  const auto soak = kind == "live" ? footfall::test::soak_live : footfall::test::soak_offline;
  return soak(static_cast<int>(length)) ? 0 : 1;
}
