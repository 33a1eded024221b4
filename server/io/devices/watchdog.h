#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>

#include "io/devices/null_output.h"
#include "io/repeater.h"

namespace footfall::io {

/// Stands between a device and its client. When the device's calls stop, an output goes on by the
/// system's clock, so that messages, the log and the recording do too; and the device is opened
/// again until it is back.
class Watchdog final : public StreamClient {
 public:
  /// Throws InputError.
  using Opener = std::function<std::unique_ptr<Stream>()>;

  enum class Health {
    kRunning,
    kStopped,
    kHung,  ///< A call to the sound system has not returned. Only a new process can mend that.
  };

  /// Starts the stream. Throws InputError.
  Watchdog(std::unique_ptr<Stream> stream, Opener open_again, Format format, StreamClient& client);
  /// Closes the stream, which may hang.
  ~Watchdog() override;
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;

  /// Once this has returned, the client is called no more. It never waits for the sound system.
  void release_client();

  // Any thread.
  [[nodiscard]] Health health() const { return health_; }
  [[nodiscard]] int outages() const { return outages_; }

  void process(const Cycle& cycle) noexcept override;

 private:
  /// Whether the device may call the client. Only one thread ever does.
  enum class Gate { kOpen, kInUse, kShut };

  [[nodiscard]] bool shut_gate();
  void watch();
  void mend();

  Opener open_again_;
  Format format_;
  StreamClient& client_;

  std::atomic<Gate> gate_ = Gate::kOpen;
  std::atomic<bool> called_ = false;
  std::atomic<bool> mending_ = false;
  std::atomic<Health> health_ = Health::kRunning;
  std::atomic<int> outages_ = 0;

  // The watching thread's. It counts its own looks, so a machine that was asleep raises no alarm.
  int looks_without_call_;
  int looks_while_mending_ = 0;
  std::optional<NullOutput> stand_in_;

  // The mending thread's.
  std::unique_ptr<Stream> stream_;
  std::chrono::steady_clock::time_point next_attempt_;
  std::string last_cause_;

  std::optional<Repeater> mender_;
  std::optional<Repeater> watcher_;
};

}  // namespace footfall::io
