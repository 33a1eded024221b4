#include "io/network/inbox.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace footfall::io {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kMostLanes = 256;
constexpr std::size_t kMostInboxBytes = 8 * Inbox::kMostBytesASender;
/// A sender that has had this much of the control thread waits until the others have had theirs.
constexpr auto kShareOfARound = 500us;
/// The timers, the TCP connections and OSCQuery take turns with us. Where theirs was long, so is
/// ours.
constexpr std::chrono::nanoseconds kShortestTurn = 1ms;
constexpr std::chrono::nanoseconds kLongestTurn = 100ms;

/// Decoding would take so long that the reader fell behind the flood.
bool may_hold_a_mute(std::string_view bytes) {
  constexpr std::array<std::string_view, 3> kSpellings{"/master/mute", "/Master/Mute",
                                                       "/MASTER/MUTE"};
  return std::any_of(kSpellings.begin(), kSpellings.end(), [&](std::string_view address) {
    return memmem(bytes.data(), bytes.size(), address.data(), address.size()) != nullptr;
  });
}

}  // namespace

Inbox::Lane& Inbox::lane_of(const control::Sender& sender) {
  const auto find = [this](const control::Sender* owner) {
    return std::find_if(lanes_.begin(), lanes_.end(),
                        [owner](const Lane& lane) { return lane.owner == owner; });
  };
  if (const auto own = find(&sender); own != lanes_.end()) return *own;
  if (lanes_.size() < kMostLanes) return lanes_.emplace_back(&sender);
  const auto shared = find(nullptr);
  return shared != lanes_.end() ? *shared : lanes_.emplace_back(nullptr);
}

void Inbox::put(const control::SenderPtr& sender, std::string_view bytes) {
  Letter letter{sender, std::string(bytes), Clock::now()};
  const bool is_mute = may_hold_a_mute(bytes);
  const std::scoped_lock lock(mutex_);
  Lane& lane = lane_of(*sender);
  Queue& queue = is_mute ? lane.mutes : lane.plain;
  queue.weight += letter.weight();
  weight_ += letter.weight();
  queue.letters.push_back(std::move(letter));
  // However full the rest are, a sender keeps its even share.
  const std::size_t most = weight_ > kMostInboxBytes
                               ? std::min(kMostInboxBytes / lanes_.size(), kMostBytesASender)
                               : kMostBytesASender;
  for (; queue.weight > most && queue.letters.size() > 1; ++lost_) pop(queue);
  if (!std::exchange(delivering_, true)) await_turn();
}

Inbox::Letter Inbox::pop(Queue& queue) {
  Letter letter = std::move(queue.letters.front());
  queue.letters.pop_front();
  queue.weight -= letter.weight();
  weight_ -= letter.weight();
  return letter;
}

Inbox::Queue& Inbox::Lane::next(Clock::time_point now) {
  if (mutes.letters.empty()) return plain;
  return mutes.since() < plain.since() || now - plain.since() > kBehind ? mutes : plain;
}

Inbox::Lane* Inbox::next_lane() {
  while (!lanes_.empty()) {
    Lane* first = nullptr;
    for (Lane& lane : lanes_) {
      if (lane.empty() || lane.spent >= kShareOfARound) continue;
      if (first == nullptr || lane.since() < first->since()) first = &lane;
    }
    if (first != nullptr) return first;
    lanes_.remove_if([](const Lane& lane) { return lane.empty(); });
    for (Lane& lane : lanes_) lane.spent = {};
  }
  return nullptr;
}

void Inbox::await_turn() {
  reactor_.post([this, since = Clock::now()] {
    deliver(std::clamp<Clock::duration>(Clock::now() - since, kShortestTurn, kLongestTurn));
  });
}

void Inbox::deliver(Clock::duration turn) {
  std::unique_lock lock(mutex_);
  Clock::time_point now = Clock::now();
  for (const Clock::time_point end = now + turn; now < end;) {
    Lane* const lane = next_lane();
    if (lane == nullptr) {
      delivering_ = false;
      return;
    }
    const Letter letter = pop(lane->next(now));

    lock.unlock();
    handler_(protocol::decode_packet(letter.bytes), letter.sender);
    const Clock::time_point began = std::exchange(now, Clock::now());
    lock.lock();
    lane->spent += now - began;
  }
  await_turn();
}

}  // namespace footfall::io
