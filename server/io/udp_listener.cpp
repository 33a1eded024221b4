#include "io/udp_listener.h"

#include <fmt/core.h>

namespace footfall::io {
namespace {

class UdpSender final : public control::Sender {
 public:
  UdpSender(UdpListener& listener, const UdpListener::Endpoint& endpoint, int reply_port)
      : listener_(listener),
        address_(endpoint.address()),
        port_(reply_port != 0 ? reply_port : endpoint.port()),
        host_(address_.to_string()),
        name_(fmt::format("udp {}:{}", host_, endpoint.port())) {}

  const std::string& host() const override { return host_; }
  const std::string& name() const override { return name_; }
  void send(const protocol::Message& message, int port) override {
    listener_.send(message, address_, port != 0 ? port : port_);
  }

 private:
  UdpListener& listener_;
  asio::ip::address address_;
  int port_;
  std::string host_;
  std::string name_;
};

}  // namespace

UdpListener::UdpListener(asio::io_context& context, const Endpoint& endpoint, int reply_port,
                         PacketHandler handler)
    : socket_(context, endpoint),
      reply_port_(reply_port),
      handler_(std::move(handler)),
      datagram_(protocol::kMaxPacketBytes) {
  // The usual buffer holds some 250 datagrams, a few milliseconds of a busy lab. Only a privileged
  // process may go past the system's limit, so both ways are tried.
  constexpr int kBufferBytes = 8 << 20;
  if (setsockopt(socket_.native_handle(), SOL_SOCKET, SO_RCVBUFFORCE, &kBufferBytes,
                 sizeof kBufferBytes) != 0) {
    socket_.set_option(asio::socket_base::receive_buffer_size(kBufferBytes));
  }
  socket_.non_blocking(true);
  listen();
}

void UdpListener::send(const protocol::Message& message, const asio::ip::address& host, int port) {
  const Endpoint to(host, static_cast<std::uint16_t>(port));
  std::error_code ignored;
  // What we sent to ourselves would be taken as a command, and sent again.
  const Endpoint own = socket_.local_endpoint(ignored);
  if (port == own.port() &&
      (host == own.address() || (own.address().is_unspecified() && host.is_loopback()))) {
    return;
  }
  socket_.send_to(asio::buffer(protocol::encode_message(message)), to, 0, ignored);
}

void UdpListener::listen() {
  socket_.async_wait(asio::socket_base::wait_read, [this](std::error_code cancelled) {
    if (cancelled) return;
    take_waiting();
    listen();
  });
}

void UdpListener::take_waiting() {
  // Then the timers and the other sockets get their turn.
  constexpr int kDatagramsInARow = 64;
  for (int count = 0; count < kDatagramsInARow; ++count) {
    Endpoint from;
    std::error_code none_left;
    const std::size_t size = socket_.receive_from(asio::buffer(datagram_), from, 0, none_left);
    if (none_left) return;
    if (!last_sender_ || from != last_endpoint_) {
      last_endpoint_ = from;
      last_sender_ = std::make_shared<UdpSender>(*this, from, reply_port_);
    }
    handler_(protocol::decode_packet({datagram_.data(), size}), last_sender_);
  }
}

}  // namespace footfall::io
