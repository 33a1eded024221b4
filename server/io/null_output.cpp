#include "io/null_output.h"

#include <chrono>
#include <vector>

namespace footfall::io {

void NullOutput::start(Renderer& renderer) {
  thread_ = std::jthread([format = format_, &renderer](const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    using Seconds = std::chrono::duration<double>;
    const Seconds period(static_cast<double>(format.block_frames) / format.sample_rate_hz);
    // It catches up after a delay, as a card with this much buffer would.
    const Seconds slack = std::max(4 * period, Seconds(0.25));

    std::vector<float> block(static_cast<std::size_t>(format.block_frames) * format.channels);
    std::chrono::time_point<Clock, Seconds> due = Clock::now();
    while (!stop.stop_requested()) {
      const bool underran = Clock::now() - due > slack;
      if (underran) due = Clock::now();
      renderer.render(block, underran);
      due += period;
      std::this_thread::sleep_until(due);
    }
  });
}

}  // namespace footfall::io
