#include "control/audience.h"

#include <algorithm>

namespace footfall::control {

void Audience::subscribe(const SenderPtr& sender, int port) {
  unsubscribe(*sender, 0);
  unsubscribe(*sender, port);
  if (subscriptions_.size() == kMaxSubscribers) subscriptions_.erase(subscriptions_.begin());
  subscriptions_.push_back({sender, port});
}

void Audience::unsubscribe(const Sender& sender, int port) {
  std::erase_if(subscriptions_, [&](const Subscription& held) {
    if (held.port == 0 && !held.sender->connected()) return true;
    return port == 0 ? held.sender->name() == sender.name()
                     : held.port == port && held.sender->host() == sender.host();
  });
}

void Audience::reply(Sender& sender, const protocol::Message& message) {
  const auto own =
      std::find_if(subscriptions_.begin(), subscriptions_.end(),
                   [&](const auto& held) { return held.sender->name() == sender.name(); });
  if (own != subscriptions_.end()) return sender.send(message, own->port);

  sender.send(message, 0);
  // A tool such as `oscsend` sends each message from a new port, so all we know of it is its host.
  for (const Subscription& held : subscriptions_) {
    if (held.port != 0 && held.sender->host() == sender.host()) {
      held.sender->send(message, held.port);
    }
  }
}

void Audience::broadcast(const protocol::Message& message) {
  for (const Subscription& held : subscriptions_) held.sender->send(message, held.port);
}

}  // namespace footfall::control
