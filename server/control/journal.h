#pragma once

#include <deque>
#include <optional>

#include "control/host.h"
#include "engine/mailbox.h"

namespace footfall::control {

/// Posts commands, and writes the log. A message is logged only once the engine has said at which
/// frame it acted, so the log replays exactly even where a message came late.
class Journal {
 public:
  Journal(engine::Mailbox& mailbox, Host& host, float sample_rate_hz);

  /// What is posted from here to `commit` acts at one frame.
  void begin();
  void post(const protocol::Action& action, engine::Parcel parcel = {});
  /// Logs a message at the frame of what is posted with it.
  void note(const protocol::Request& request);
  void commit();

  [[nodiscard]] int room() const { return mailbox_.room(); }
  /// Of the audio clock, at the last `begin`.
  [[nodiscard]] double time_s() const { return frame_ / sample_rate_hz_; }

  using Sink = std::function<void(const std::string&)>;
  /// Starts a second score, which begins with `head` and counts its time from the last `begin`.
  void start_excerpt(const std::vector<protocol::Request>& head, Sink sink);
  void end_excerpt() { excerpt_ = nullptr; }

  /// Logs what the engine has done, and frees what it has finished with.
  void collect();
  /// Ends the log.
  void finish(std::int64_t frames);

 private:
  struct Entry {
    std::int64_t command;  ///< How many were posted before it.
    protocol::Message message;
  };

  engine::Mailbox& mailbox_;
  Host& host_;
  double sample_rate_hz_;
  std::int64_t frame_ = 0;
  std::int64_t posted_ = 0;
  bool posted_at_frame_ = false;  ///< Since the last `begin` or `commit`.
  std::int64_t receipts_ = 0;
  std::deque<Entry> unlogged_;
  Sink excerpt_;
  std::int64_t excerpt_command_ = 0;
  std::int64_t excerpt_frame_ = 0;
};

}  // namespace footfall::control
