#include "io/player.h"

#include <chrono>

namespace footfall::io {
namespace {

/// Linux answers this without a system call.
double steady_s() noexcept {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

void Player::process(const Cycle& cycle) noexcept {
  const std::span<float> interleaved = cycle.output;
  const double start_s = steady_s();
  engine_.render(interleaved);
  clock_.mark(start_s, engine_.next_frame());
  if (recorder_ != nullptr) recorder_->push(interleaved);
  if (tap_ != nullptr) tap_->write(interleaved);

  const std::int64_t frames = std::ssize(interleaved) / engine_.channel_count();
  frames_ += frames;
  if (cycle.ran_dry) ++underruns_;
  const double block_s = std::max<std::int64_t>(frames, 1) / sample_rate_hz_;
  // Held for longer than a device's period, so that an input on the same device cannot miss it.
  constexpr float kPeakHoldS = 0.04F;
  const float held = recent_peak_ * dsp::decay_factor(static_cast<float>(block_s), kPeakHoldS);
  recent_peak_.store(std::max(engine_.peak(), held < dsp::kInaudible ? 0.0F : held),
                     std::memory_order_relaxed);
  const auto load = static_cast<float>((steady_s() - start_s) / block_s);
  load_.store(std::lerp(load_.load(), load, static_cast<float>(std::min(block_s, 1.0))),
              std::memory_order_relaxed);
  if (load > peak_load_) peak_load_ = load;
  if (load > 1.0F) ++late_blocks_;
}

std::int64_t Player::now() const noexcept { return clock_.frame_at(steady_s()); }

}  // namespace footfall::io
