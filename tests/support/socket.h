#pragma once

#include <deque>
#include <optional>

#include "protocol/framing.h"
#include "protocol/packet.h"

namespace footfall::test {

/// A loopback port that is free for both UDP and TCP just now.
int free_port();

/// An OSC client on loopback.
class OscClient {
 public:
  /// UDP, or with a framing, TCP.
  explicit OscClient(int daemon_port, std::optional<protocol::Framing> framing = std::nullopt);
  ~OscClient();
  OscClient(const OscClient&) = delete;
  OscClient& operator=(const OscClient&) = delete;

  int own_port() const;

  void send(const protocol::Message& message) const { send_packet(encode_message(message)); }
  void send_packet(std::string_view packet) const;
  void send_raw(std::string_view bytes) const;

  /// Nothing, after a generous time.
  std::optional<protocol::Message> receive();
  /// Passes over any others that come first. Throws if it never comes.
  protocol::Message await(std::string_view address);
  /// Sends a bare address, and awaits the answer.
  protocol::Message ask(const std::string& address);
  /// Everything that comes back before the answer to a `/ping`.
  std::vector<protocol::Message> drain();

 private:
  int socket_;
  std::optional<protocol::Framing> framing_;
  protocol::Deframer deframer_;
  std::deque<protocol::Message> received_;
};

/// An argument of either kind of number.
double number_in(const protocol::Message& message, std::size_t index = 0);
std::string text_in(const protocol::Message& message, std::size_t index = 0);

}  // namespace footfall::test
