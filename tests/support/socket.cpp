#include "support/socket.h"

#include <arpa/inet.h>
#include <poll.h>
#include <unistd.h>

#include <stdexcept>

namespace footfall::test {
namespace {

/// Calls `bind` or `connect`.
template <typename Call>
bool on_loopback(Call call, int socket, int port) {
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
  return call(socket, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

int port_of(int socket) {
  sockaddr_in address{};
  socklen_t size = sizeof address;
  getsockname(socket, reinterpret_cast<sockaddr*>(&address), &size);
  return ntohs(address.sin_port);
}

}  // namespace

int free_port() {
  while (true) {
    const int tcp = socket(AF_INET, SOCK_STREAM, 0);
    const int udp = socket(AF_INET, SOCK_DGRAM, 0);
    const bool free = on_loopback(bind, tcp, 0) && on_loopback(bind, udp, port_of(tcp));
    const int port = port_of(tcp);
    close(tcp);
    close(udp);
    if (free) return port;
  }
}

OscClient::OscClient(int daemon_port, std::optional<protocol::Framing> framing)
    : socket_(socket(AF_INET, (framing ? SOCK_STREAM : SOCK_DGRAM) | SOCK_CLOEXEC, 0)),
      framing_(framing),
      deframer_(framing) {
  if (!on_loopback(connect, socket_, daemon_port)) throw std::runtime_error("cannot connect");
}

OscClient::~OscClient() { close(socket_); }

int OscClient::own_port() const { return port_of(socket_); }

void OscClient::send_packet(std::string_view packet) const {
  send_raw(framing_ ? frame_packet(packet, *framing_) : packet);
}

void OscClient::send_raw(std::string_view bytes) const {
  ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
}

std::optional<protocol::Message> OscClient::receive() {
  while (received_.empty()) {
    pollfd readable{socket_, POLLIN, 0};
    std::string bytes(protocol::kMaxPacketBytes, '\0');
    const ssize_t size =
        poll(&readable, 1, 30000) == 1 ? recv(socket_, bytes.data(), bytes.size(), 0) : 0;
    if (size <= 0) return std::nullopt;
    bytes.resize(size);
    for (const std::string& packet :
         framing_ ? deframer_.feed(bytes).packets : std::vector{bytes}) {
      for (const auto& message : protocol::decode_packet(packet).messages) {
        received_.push_back(message);
      }
    }
  }
  protocol::Message message = received_.front();
  received_.pop_front();
  return message;
}

protocol::Message OscClient::await(std::string_view address) {
  while (const auto message = receive()) {
    if (message->address == address) return *message;
  }
  throw std::runtime_error("nothing came to " + std::string(address));
}

protocol::Message OscClient::ask(const std::string& address) {
  send({address, {}});
  return await(address);
}

std::vector<protocol::Message> OscClient::drain() {
  send({"/ping", {}});
  std::vector<protocol::Message> messages;
  while (const auto message = receive()) {
    if (message->address == "/pong") return messages;
    messages.push_back(*message);
  }
  throw std::runtime_error("no answer to /ping");
}

std::string text_in(const protocol::Message& message, std::size_t index) {
  return std::get<std::string>(message.arguments.at(index));
}

double number_in(const protocol::Message& message, std::size_t index) {
  return protocol::number_of(message.arguments.at(index));
}

}  // namespace footfall::test
