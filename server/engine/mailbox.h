#pragma once

#include <atomic>
#include <memory>
#include <optional>

#include "engine/command.h"
#include "engine/glimpse.h"

namespace footfall::engine {

/// The lock-free queues between the control thread and the audio thread. They never grow.
class Mailbox {
 public:
  static constexpr int kCapacity = 1 << 15;

  Mailbox();
  ~Mailbox();
  Mailbox(const Mailbox&) = delete;
  Mailbox& operator=(const Mailbox&) = delete;

  // Control thread.

  /// How many commands can be posted before some receipts must be taken.
  [[nodiscard]] int room() const noexcept {
    return kCapacity - static_cast<int>(posted_ - receipted_);
  }
  /// In order of frame, and only while there is room.
  void post(Command command);
  /// Lets the audio thread see all that was posted, at one stroke.
  void commit() noexcept { committed_.store(posted_, std::memory_order_release); }
  /// The frame at which the oldest command took effect: its own, unless it came too late for that.
  [[nodiscard]] std::optional<std::int64_t> take_receipt();
  [[nodiscard]] std::optional<Event> take_event();
  [[nodiscard]] std::optional<Glimpse> take_glimpse();
  void free_returned_parcels();

  // Audio thread.

  /// The next command, if it is due before `frame`.
  [[nodiscard]] Command* due(std::int64_t frame) noexcept;
  /// Removes that command, and sends back what its parcel now holds.
  void done(std::int64_t frame) noexcept;
  void send_back(Parcel parcel) noexcept;
  void report(const Event& event) noexcept;
  /// Dropped if nobody has been taking them.
  void report(const Glimpse& glimpse) noexcept;

 private:
  struct Queues;

  std::unique_ptr<Queues> queues_;
  std::int64_t posted_ = 0;
  std::int64_t receipted_ = 0;
  std::atomic<std::int64_t> committed_ = 0;
  std::int64_t taken_ = 0;
};

}  // namespace footfall::engine
