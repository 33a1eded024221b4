#pragma once

#include <arpa/inet.h>
#include <poll.h>
#include <unistd.h>

#include <string>

#include "protocol/packet.h"

namespace footfall::sender {

/// A UDP socket on loopback, which stands in for the daemon or for a tracker's server.
class Peer {
 public:
  Peer() {
    sockaddr_in address = loopback(0);
    socklen_t size = sizeof address;
    if (bind(socket_, reinterpret_cast<sockaddr*>(&address), size) == 0) {
      getsockname(socket_, reinterpret_cast<sockaddr*>(&address), &size);
    }
    port_ = ntohs(address.sin_port);
  }
  ~Peer() { close(socket_); }
  Peer(const Peer&) = delete;
  Peer& operator=(const Peer&) = delete;

  [[nodiscard]] std::string name() const { return "127.0.0.1:" + std::to_string(port_); }

  /// Empty if nothing comes for long.
  [[nodiscard]] std::string receive_bytes() const {
    constexpr int kPatienceMs = 20'000;
    pollfd waiting{socket_, POLLIN};
    if (poll(&waiting, 1, kPatienceMs) <= 0) return {};
    std::string bytes(protocol::kMaxPacketBytes, '\0');
    bytes.resize(recv(socket_, bytes.data(), bytes.size(), 0));
    return bytes;
  }
  [[nodiscard]] std::vector<protocol::Message> receive() const {
    return protocol::decode_packet(receive_bytes()).messages;
  }

  void send(int port, const std::vector<protocol::Message>& messages) const {
    const std::string bytes = protocol::encode_bundle(messages);
    const sockaddr_in address = loopback(port);
    sendto(socket_, bytes.data(), bytes.size(), 0, reinterpret_cast<const sockaddr*>(&address),
           sizeof address);
  }

 private:
  static sockaddr_in loopback(int port) { return {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}}; }

  int socket_ = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
  int port_ = 0;
};

}  // namespace footfall::sender
