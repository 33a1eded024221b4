#include "io/network/tcp_listener.h"

#include <fmt/core.h>

#include <utility>

#include "protocol/framing.h"

namespace footfall::io {
namespace {

using asio::ip::tcp;

/// A client that drops off the Wi-Fi says nothing. By default it would hold its place for hours.
void notice_vanishing(tcp::socket& socket) {
  const auto set = [&](int level, int option, int value) {
    setsockopt(socket.native_handle(), level, option, &value, sizeof value);
  };
  set(SOL_SOCKET, SO_KEEPALIVE, 1);
  set(IPPROTO_TCP, TCP_KEEPIDLE, 30);
  set(IPPROTO_TCP, TCP_KEEPINTVL, 10);
  set(IPPROTO_TCP, TCP_KEEPCNT, 3);
}

class Connection final : public control::Sender, public std::enable_shared_from_this<Connection> {
 public:
  Connection(tcp::socket socket, const tcp::endpoint& peer, UdpListener& udp, PacketHandler handler)
      : socket_(std::move(socket)),
        udp_(udp),
        handler_(std::move(handler)),
        address_(peer.address()),
        host_(address_.to_string()),
        name_(fmt::format("tcp {}:{}", host_, peer.port())) {
    socket_.set_option(tcp::no_delay(true), ignored_);
    notice_vanishing(socket_);
    socket_.non_blocking(true, ignored_);
  }

  const std::string& host() const override { return host_; }
  const std::string& name() const override { return name_; }
  bool connected() const override { return socket_.is_open(); }

  void send(const protocol::Message& message, int port) override {
    if (port != 0) return udp_.send(message, address_, port);
    // Many clients never read. Their replies are dropped, and their messages are still taken.
    constexpr std::size_t kMostUnsentBytes = 1U << 16U;
    if (!connected() || unsent_.size() > kMostUnsentBytes) return;
    const bool was_waiting = !unsent_.empty();
    unsent_ += frame_packet(encode_message(message), deframer_.framing());
    if (!was_waiting) write();
  }

  void read() {
    socket_.async_read_some(asio::buffer(received_),
                            [self = shared_from_this()](std::error_code ended, std::size_t size) {
                              if (!ended && self->take({self->received_.data(), size})) {
                                return self->read();
                              }
                              self->close();
                            });
  }

  void refuse(const std::string& reason) { handler_({{}, {{"", reason}}}, shared_from_this()); }
  void close() { socket_.close(ignored_); }

 private:
  /// Returns false once the stream can no longer be followed.
  bool take(std::string_view bytes) {
    // A web page can post to any port, and must not be able to smuggle a packet in after its
    // header.
    if (!std::exchange(spoke_, true) && bytes.find_first_of(std::string_view("\0\xC0/#", 4)) != 0) {
      refuse("not an OSC stream");
      return false;
    }
    const protocol::Deframer::Result result = deframer_.feed(bytes);
    for (const std::string& packet : result.packets) {
      handler_(protocol::decode_packet(packet), shared_from_this());
    }
    if (!result.overflowed) return true;
    refuse(fmt::format("a packet may be at most {} bytes", protocol::kMaxPacketBytes));
    return deframer_.framing() == protocol::Framing::kSlip;
  }

  void write() {
    std::error_code fault;
    unsent_.erase(0, socket_.write_some(asio::buffer(unsent_), fault));
    if (fault && fault != asio::error::would_block) unsent_.clear();
    if (unsent_.empty()) return;
    socket_.async_wait(tcp::socket::wait_write,
                       [self = shared_from_this()](std::error_code closed) {
                         if (!closed) self->write();
                       });
  }

  tcp::socket socket_;
  UdpListener& udp_;
  PacketHandler handler_;
  asio::ip::address address_;
  std::string host_;
  std::string name_;
  protocol::Deframer deframer_;
  std::array<char, 4096> received_{};
  std::string unsent_;
  std::error_code ignored_;
  bool spoke_ = false;
};

}  // namespace

TcpListener::TcpListener(asio::io_context& context, const tcp::endpoint& endpoint, UdpListener& udp,
                         PacketHandler handler)
    : acceptor_(context, endpoint), pause_(context), udp_(udp), handler_(std::move(handler)) {
  accept();
}

void TcpListener::accept() {
  acceptor_.async_accept([this](std::error_code fault, tcp::socket socket) {
    if (fault == asio::error::operation_aborted) return;
    if (!fault) welcome(std::move(socket));
    // A fault, such as having no file descriptor left, would come again at once.
    pause_.expires_after(std::chrono::milliseconds(fault ? 100 : 0));
    pause_.async_wait([this](std::error_code cancelled) {
      if (!cancelled) accept();
    });
  });
}

void TcpListener::welcome(tcp::socket socket) {
  std::error_code gone;
  const tcp::endpoint peer = socket.remote_endpoint(gone);
  if (gone) return;
  const auto connection = std::make_shared<Connection>(std::move(socket), peer, udp_, handler_);
  std::erase_if(connections_, [](const control::SenderPtr& held) { return !held->connected(); });
  if (connections_.size() == kMaxConnections) {
    connection->refuse(fmt::format("there are {} connections already", kMaxConnections));
    return connection->close();
  }
  connections_.push_back(connection);
  connection->read();
}

}  // namespace footfall::io
