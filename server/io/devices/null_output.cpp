#include "io/devices/null_output.h"

#include <algorithm>
#include <vector>

#include "io/real_time.h"

namespace footfall::io {

void NullOutput::start(StreamClient& client) {
  const InheritedPriority priority(Priority::kAudio);
  thread_ = std::jthread([this, &client](const std::stop_token& stop) { play(client, stop); });
}

void NullOutput::play(StreamClient& client, const std::stop_token& stop) const {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  const Seconds period(static_cast<double>(format_.block_frames) / format_.sample_rate_hz);
  // It catches up after a delay, as a card with this much buffer would.
  const Seconds slack = std::max(4 * period, Seconds(0.25)) + arrears_;
  std::vector<float> block(static_cast<std::size_t>(format_.block_frames) * format_.channels);
  std::chrono::time_point<Clock, Seconds> due = Clock::now() - arrears_;
  while (!stop.stop_requested()) {
    const bool ran_dry = Clock::now() - due > slack;
    if (ran_dry) due = Clock::now();
    client.process({.output = block, .ran_dry = ran_dry});
    due += period;
    std::this_thread::sleep_until(due);
  }
}

}  // namespace footfall::io
