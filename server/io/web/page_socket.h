#pragma once

#include <condition_variable>
#include <deque>
#include <thread>

#include "control/host.h"
#include "io/web/access.h"

struct mg_connection;

namespace footfall::io {

/// The WebSocket to one page. It has a thread to write from, so a page that has stalled holds up
/// nothing but itself; once it is too far behind it is dropped, and it reconnects when it can.
class PageSocket final : public control::Sender {
 public:
  PageSocket(mg_connection* connection, Standing standing);

  const std::string& host() const override { return host_; }
  const std::string& name() const override { return name_; }
  bool connected() const override { return open_; }
  void send(const protocol::Message& message, int port) override;

  /// Any thread.
  void send_packet(std::string packet);
  /// From the connection's own thread, before it is freed.
  void close();

  [[nodiscard]] Standing standing() const { return standing_; }

 private:
  void write_queued(mg_connection* connection);

  std::string host_;
  std::string name_;
  Standing standing_;
  std::atomic<bool> open_ = true;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::string> queue_;
  std::size_t queued_bytes_ = 0;
  std::thread writer_;
};

}  // namespace footfall::io
