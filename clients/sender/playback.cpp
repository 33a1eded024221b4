#include "sender/playback.h"

#include <chrono>
#include <thread>

#include "sender/links.h"

namespace footfall::sender {

void play(protocol::CueSource& cues, const std::string& host_and_port,
          const std::atomic<bool>& stop) {
  using Clock = std::chrono::steady_clock;
  OscLink daemon(host_and_port, kDefaultDaemonPort);
  const Clock::time_point start = Clock::now();

  std::optional<protocol::Cue> cue = cues.next();
  while (cue) {
    const double time_s = cue->time_s;
    std::vector<protocol::Message> together;
    for (; cue && cue->time_s == time_s; cue = cues.next()) {
      together.push_back(std::move(cue->message));
    }
    // Every time counts from the start, so lateness never adds up.
    const Clock::time_point due =
        start + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(time_s));
    while (!stop && Clock::now() < due) {
      std::this_thread::sleep_until(std::min(due, Clock::now() + kPollInterval));
    }
    if (stop) return;
    daemon.send(together);
  }
}

}  // namespace footfall::sender
