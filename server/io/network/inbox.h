#pragma once

#include <atomic>
#include <chrono>
#include <deque>
#include <list>
#include <mutex>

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
  /// Once a sender's packets are this late, its mutes overtake them.
  static constexpr std::chrono::milliseconds kBehind{50};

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
    Clock::time_point arrived;

    /// About what it takes of memory.
    [[nodiscard]] std::size_t weight() const { return sizeof(Letter) + bytes.size(); }
  };

  struct Queue {
    std::deque<Letter> letters;
    std::size_t weight = 0;

    /// The end of time if it is empty.
    [[nodiscard]] Clock::time_point since() const {
      return letters.empty() ? Clock::time_point::max() : letters.front().arrived;
    }
  };

  struct Lane {
    explicit Lane(const control::Sender* sender) : owner(sender) {}

    const control::Sender* owner;  ///< Null for the lane that senders share when there are many.
    Queue plain;
    Queue mutes;              ///< Apart, so that the plain ones cannot push them out.
    Clock::duration spent{};  ///< In this round.

    [[nodiscard]] bool empty() const { return plain.letters.empty() && mutes.letters.empty(); }
    [[nodiscard]] Clock::time_point since() const { return std::min(plain.since(), mutes.since()); }
    [[nodiscard]] Queue& next(Clock::time_point now);
  };

  Lane& lane_of(const control::Sender& sender);
  Letter pop(Queue& queue);
  /// Null once all are empty.
  Lane* next_lane();
  void await_turn();
  void deliver(Clock::duration turn);

  Reactor& reactor_;
  PacketHandler handler_;
  std::atomic<std::int64_t> lost_ = 0;

  std::mutex mutex_;
  std::list<Lane> lanes_;  ///< Only the control thread removes one.
  std::size_t weight_ = 0;
  bool delivering_ = false;
};

}  // namespace footfall::io
