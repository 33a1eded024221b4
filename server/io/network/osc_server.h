#pragma once

#include "io/network/inbox.h"

namespace footfall::io {

class UdpListener;
class TcpListener;

/// OSC over UDP and TCP on one port. The sockets are ours: liblo's listen on every interface.
class OscServer {
 public:
  /// With a `reply_port`, answers to UDP go there and not to the sender's own. Throws InputError.
  OscServer(Reactor& reactor, const std::string& address, int port, int reply_port,
            const PacketHandler& handler);
  ~OscServer();
  OscServer(const OscServer&) = delete;
  OscServer& operator=(const OscServer&) = delete;

  [[nodiscard]] bool on_loopback() const { return on_loopback_; }
  /// Datagrams that were dropped before they were decoded.
  [[nodiscard]] std::int64_t lost() const;

 private:
  Inbox inbox_;
  std::unique_ptr<UdpListener> udp_;
  std::unique_ptr<TcpListener> tcp_;
  bool on_loopback_ = true;
};

}  // namespace footfall::io
