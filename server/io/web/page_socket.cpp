#include "io/web/page_socket.h"

#include <civetweb.h>
#include <fmt/core.h>

#include "protocol/packet.h"

namespace footfall::io {

PageSocket::PageSocket(mg_connection* connection, Standing standing)
    : host_(mg_get_request_info(connection)->remote_addr),
      name_(fmt::format("page {}:{}", host_, mg_get_request_info(connection)->remote_port)),
      standing_(standing),
      writer_([this, connection] { write_queued(connection); }) {}

void PageSocket::send(const protocol::Message& message, int port) {
  // What is meant for a program's port on the same machine is not for its browser.
  if (port == 0) send_packet(encode_message(message));
}

void PageSocket::send_packet(std::string packet) {
  constexpr std::size_t kMostQueuedBytes = 1U << 20U;
  const std::scoped_lock lock(mutex_);
  if (queued_bytes_ > kMostQueuedBytes) open_ = false;
  if (open_) {
    queued_bytes_ += packet.size();
    queue_.push_back(std::move(packet));
  }
  changed_.notify_one();
}

void PageSocket::write_queued(mg_connection* connection) {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [this] { return !open_ || !queue_.empty(); });
    if (!open_) break;
    const std::string packet = std::move(queue_.front());
    queue_.pop_front();
    queued_bytes_ -= packet.size();
    lock.unlock();
    const int written =
        mg_websocket_write(connection, MG_WEBSOCKET_OPCODE_BINARY, packet.data(), packet.size());
    lock.lock();
    if (written < std::ssize(packet)) open_ = false;
  }
  queue_.clear();
}

void PageSocket::close() {
  {
    const std::scoped_lock lock(mutex_);
    open_ = false;
  }
  changed_.notify_one();
  writer_.join();
}

}  // namespace footfall::io
