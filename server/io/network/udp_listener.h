#pragma once

#include <asio/ip/udp.hpp>
#include <map>
#include <thread>

#include "io/network/inbox.h"

namespace footfall::io {

/// Reads datagrams on a thread of its own. When the system's buffer overflows, it drops anyone's
/// packets alike; so that is kept empty, whatever the control thread is doing.
class UdpListener {
 public:
  using Endpoint = asio::ip::udp::endpoint;

  /// Throws std::system_error.
  UdpListener(asio::io_context& context, const Endpoint& endpoint, int reply_port, Inbox& inbox);
  ~UdpListener();
  UdpListener(const UdpListener&) = delete;
  UdpListener& operator=(const UdpListener&) = delete;

  /// A datagram that cannot go at once is dropped.
  void send(const protocol::Message& message, const asio::ip::address& host, int port);
  /// Datagrams that the system dropped.
  [[nodiscard]] std::int64_t lost();

 private:
  void read(const std::stop_token& stop);
  const control::SenderPtr& sender_at(const Endpoint& endpoint);

  asio::ip::udp::socket socket_;
  Endpoint own_;
  int reply_port_;
  Inbox& inbox_;
  std::map<Endpoint, control::SenderPtr> senders_;
  std::size_t strangers_ = 0;
  std::jthread reader_;
};

}  // namespace footfall::io
