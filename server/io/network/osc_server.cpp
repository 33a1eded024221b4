#include "io/network/osc_server.h"

#include <fmt/core.h>

#include "io/network/tcp_listener.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::io {

OscServer::OscServer(Reactor& reactor, const std::string& address, int port, int reply_port,
                     const PacketHandler& handler)
    : inbox_(reactor, handler) {
  std::error_code fault;
  const asio::ip::address ip = asio::ip::make_address(
      protocol::canonical_name(address) == "localhost" ? "127.0.0.1" : address, fault);
  if (fault) {
    throw InputError(
        fmt::format("cannot listen on {}: give an IP address of this machine, or 0.0.0.0 for all",
                    protocol::in_quotes(protocol::printable(address))));
  }
  on_loopback_ = ip.is_loopback();
  try {
    const auto number = static_cast<std::uint16_t>(port);
    udp_ = std::make_unique<UdpListener>(reactor.context(), asio::ip::udp::endpoint(ip, number),
                                         reply_port, inbox_);
    tcp_ = std::make_unique<TcpListener>(reactor.context(), asio::ip::tcp::endpoint(ip, number),
                                         *udp_, handler);
  } catch (const std::system_error& error) {
    throw InputError(
        fmt::format("cannot listen on {} port {}: {}", address, port, error.code().message()));
  }
}

OscServer::~OscServer() = default;

std::int64_t OscServer::lost() const { return udp_->lost() + inbox_.lost(); }

}  // namespace footfall::io
