#pragma once

#include <atomic>
#include <chrono>
#include <deque>
#include <list>
#include <mutex>
#include <optional>

#include "control/host.h"
#include "io/reactor.h"
#include "protocol/packet.h"

namespace footfall::io {

using PacketHandler = std::function<void(const protocol::Packet&, const control::SenderPtr&)>;

/// Carries packets from the threads that read them to the control thread, in the order in which
/// they came. A sender that floods us waits for the others, and loses only its own packets.
class Inbox {
 public:
  static constexpr std::size_t kMostBytesASender = 2U << 20U;

  Inbox(Reactor& reactor, PacketHandler handler)
      : reactor_(reactor), handler_(std::move(handler)) {}

  // Any thread.
  void put(const control::SenderPtr& sender, std::string_view bytes);
  /// Packets that were dropped.
  [[nodiscard]] std::int64_t lost() const { return lost_; }

 private:
  using Clock = std::chrono::steady_clock;

  struct Letter {
    control::SenderPtr sender;
    std::string bytes;
    std::uint64_t number;
  };

  struct Lane {
    explicit Lane(const control::Sender* sender) : owner(sender) {}

    const control::Sender* owner;  ///< Null for the lane that senders share when there are many.
    std::deque<Letter> letters;
    std::size_t bytes = 0;
    /// Taken from the head of `letters`, to be spared, since they may hold a mute.
    std::deque<Letter> spared;
    Clock::duration spent{};  ///< In this round.

    [[nodiscard]] std::deque<Letter>& oldest() { return spared.empty() ? letters : spared; }
  };

  Lane& lane_of(const control::Sender& sender);
  Letter pop(Lane& lane);
  void drop_oldest(Lane& lane);
  /// Null once all are empty.
  Lane* next_lane();
  void await_turn();
  void deliver(Clock::duration turn);

  Reactor& reactor_;
  PacketHandler handler_;
  std::atomic<std::int64_t> lost_ = 0;

  std::mutex mutex_;
  std::list<Lane> lanes_;  ///< Only the control thread removes one.
  std::size_t bytes_ = 0;
  std::uint64_t received_ = 0;
  bool delivering_ = false;
};

}  // namespace footfall::io
