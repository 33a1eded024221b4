#pragma once

#include <asio/io_context.hpp>
#include <asio/ip/udp.hpp>

#include "io/osc_server.h"

namespace footfall::io {

class UdpListener {
 public:
  using Endpoint = asio::ip::udp::endpoint;

  /// Throws std::system_error.
  UdpListener(asio::io_context& context, const Endpoint& endpoint, int reply_port,
              PacketHandler handler);

  /// A datagram that cannot go at once is dropped.
  void send(const protocol::Message& message, const asio::ip::address& host, int port);

 private:
  void listen();
  void take_waiting();

  asio::ip::udp::socket socket_;
  int reply_port_;
  PacketHandler handler_;
  std::vector<char> datagram_;
  Endpoint last_endpoint_;
  control::SenderPtr last_sender_;
};

}  // namespace footfall::io
