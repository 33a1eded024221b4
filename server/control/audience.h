#pragma once

#include "control/host.h"

namespace footfall::control {

/// Who gets replies, events and changes, and at which port.
class Audience {
 public:
  static constexpr std::size_t kMaxSubscribers = 64;

  /// With a port of 0, it is the sender's own. When the list is full, the oldest makes way.
  void subscribe(const SenderPtr& sender, int port);
  void unsubscribe(const Sender& sender, int port);

  void reply(Sender& sender, const protocol::Message& message);
  void broadcast(const protocol::Message& message);

  [[nodiscard]] bool empty() const { return subscriptions_.empty(); }

 private:
  struct Subscription {
    SenderPtr sender;
    int port;
  };

  std::vector<Subscription> subscriptions_;
};

}  // namespace footfall::control
