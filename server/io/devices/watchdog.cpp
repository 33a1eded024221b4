#include "io/devices/watchdog.h"

#include <algorithm>
#include <utility>

#include "control/console.h"
#include "protocol/input_error.h"

namespace footfall::io {
namespace {

using namespace std::chrono_literals;

constexpr auto kLookInterval = 50ms;
constexpr auto kMendInterval = 500ms;
/// A sound server or a wireless device may take this long over its first call.
constexpr auto kStartingTime = 2s;
constexpr auto kHangingTime = 10s;

std::chrono::milliseconds longest_silence(Format format) {
  return std::max<std::chrono::milliseconds>(
      500ms, 4 * 1000ms * format.block_frames / format.sample_rate_hz);
}

}  // namespace

Watchdog::Watchdog(std::unique_ptr<Stream> stream, Opener open_again, Format format,
                   StreamClient& client)
    : open_again_(std::move(open_again)),
      format_(format),
      client_(client),
      looks_without_call_(-static_cast<int>(kStartingTime / kLookInterval)),
      stream_(std::move(stream)) {
  stream_->start(*this);
  mender_.emplace(kMendInterval, [this] { mend(); });
  watcher_.emplace(kLookInterval, [this] { watch(); });
}

Watchdog::~Watchdog() {
  release_client();
  health_ = Health::kRunning;  // So that the mender's last round opens nothing.
}

void Watchdog::release_client() {
  watcher_.reset();
  stand_in_.reset();
  while (!shut_gate()) std::this_thread::sleep_for(1ms);
}

void Watchdog::process(const Cycle& cycle) noexcept {
  called_ = true;
  if (Gate open = Gate::kOpen; gate_.compare_exchange_strong(open, Gate::kInUse)) {
    client_.process(cycle);
    gate_ = Gate::kOpen;
  } else {
    std::fill(cycle.output.begin(), cycle.output.end(), 0.0F);
  }
}

bool Watchdog::shut_gate() {
  Gate found = Gate::kOpen;
  return gate_.compare_exchange_strong(found, Gate::kShut) || found == Gate::kShut;
}

void Watchdog::watch() {
  looks_without_call_ = called_.exchange(false) ? 0 : looks_without_call_ + 1;
  looks_while_mending_ = mending_ ? looks_while_mending_ + 1 : 0;
  const std::chrono::milliseconds silence = looks_without_call_ * kLookInterval;

  if (health_ == Health::kRunning) {
    if (silence < longest_silence(format_) || !shut_gate()) return;
    if (format_.direction == Direction::kOutput) stand_in_.emplace(format_, silence).start(client_);
    ++outages_;
    health_ = Health::kStopped;
  } else if (looks_while_mending_ * kLookInterval > kHangingTime) {
    health_ = Health::kHung;
  } else if (looks_without_call_ == 0 && !mending_) {
    stand_in_.reset();
    gate_ = Gate::kOpen;
    health_ = Health::kRunning;
  }
}

void Watchdog::mend() {
  if (health_ != Health::kStopped || (stream_ && stream_->may_resume()) ||
      std::chrono::steady_clock::now() < next_attempt_) {
    return;
  }
  mending_ = true;
  try {
    stream_.reset();
    stream_ = open_again_();
    stream_->start(*this);
    next_attempt_ = std::chrono::steady_clock::now() + kStartingTime;
    last_cause_.clear();
  } catch (const InputError& error) {
    stream_.reset();
    if (std::exchange(last_cause_, error.what()) != error.what()) console::info(last_cause_);
  }
  mending_ = false;
}

}  // namespace footfall::io
