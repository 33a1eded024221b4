#pragma once

#include <asio/ip/tcp.hpp>
#include <asio/steady_timer.hpp>

#include "io/network/udp_listener.h"

namespace footfall::io {

class TcpListener {
 public:
  static constexpr std::size_t kMaxConnections = 128;

  /// `udp` carries the replies of a client that names a port. Throws std::system_error.
  TcpListener(asio::io_context& context, const asio::ip::tcp::endpoint& endpoint, UdpListener& udp,
              PacketHandler handler);

 private:
  void accept();
  void welcome(asio::ip::tcp::socket socket);

  asio::ip::tcp::acceptor acceptor_;
  asio::steady_timer pause_;
  UdpListener& udp_;
  PacketHandler handler_;
  std::vector<control::SenderPtr> connections_;
};

}  // namespace footfall::io
