#pragma once

#include <chrono>
#include <memory>
#include <span>
#include <string>

#include "protocol/message.h"

namespace footfall::sender {

/// The longest that anything here waits before its caller can see a request to stop.
inline constexpr std::chrono::milliseconds kPollInterval{50};

/// OSC over UDP, to and from one other program.
class OscLink {
 public:
  /// Takes "HOST:PORT", "HOST", "PORT" or "[IPV6]:PORT". Throws InputError.
  OscLink(const std::string& host_and_port, int default_port);
  ~OscLink();

  /// Several messages go as one bundle, or as few as will each fit an Ethernet frame. A peer that
  /// is not listening yet is no error. Throws InputError where the network has no way to it.
  void send(std::span<const protocol::Message> messages);

  /// Those of the next packet, or none once `wait` has passed.
  [[nodiscard]] std::vector<protocol::Message> receive(std::chrono::milliseconds wait);

  /// Where the peer should reply.
  [[nodiscard]] int local_port() const;

 private:
  struct Socket;
  std::unique_ptr<Socket> socket_;
};

/// A serial port, read as 8 bits with no parity.
class SerialLink {
 public:
  /// Throws std::system_error.
  SerialLink(const std::string& device, int baud);
  ~SerialLink();

  /// What has arrived; nothing once `wait` has passed. Throws std::system_error when unplugged.
  [[nodiscard]] std::string read(std::chrono::milliseconds wait);

 private:
  struct Port;
  std::unique_ptr<Port> port_;
};

}  // namespace footfall::sender
