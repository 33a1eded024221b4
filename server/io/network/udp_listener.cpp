#include "io/network/udp_listener.h"

#include <fmt/core.h>
#include <linux/sock_diag.h>
#include <poll.h>

#include <utility>

#include "io/real_time.h"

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
                         Inbox& inbox)
    : socket_(context, endpoint), own_(endpoint), reply_port_(reply_port), inbox_(inbox) {
  // The usual buffer holds some 250 datagrams, a few milliseconds of a busy lab. Only a privileged
  // process may go past the system's limit, so both ways are tried.
  constexpr int kBufferBytes = 8 << 20;
  if (setsockopt(socket_.native_handle(), SOL_SOCKET, SO_RCVBUFFORCE, &kBufferBytes,
                 sizeof kBufferBytes) != 0) {
    socket_.set_option(asio::socket_base::receive_buffer_size(kBufferBytes));
  }
  socket_.non_blocking(true);
  reader_ = std::jthread([this](const std::stop_token& stop) { read(stop); });
  raise_priority(reader_.native_handle(), Priority::kNetwork);
}

UdpListener::~UdpListener() {
  reader_.request_stop();
  // This wakes the reader, though the socket has no connection to shut.
  shutdown(socket_.native_handle(), SHUT_RD);
}

void UdpListener::send(const protocol::Message& message, const asio::ip::address& host, int port) {
  // What we sent to ourselves would be taken as a command, and sent again.
  if (port == own_.port() &&
      (host == own_.address() || (own_.address().is_unspecified() && host.is_loopback()))) {
    return;
  }
  std::error_code ignored;
  socket_.send_to(asio::buffer(protocol::encode_message(message)),
                  Endpoint(host, static_cast<std::uint16_t>(port)), 0, ignored);
}

std::int64_t UdpListener::lost() {
  std::array<std::uint32_t, SK_MEMINFO_VARS> counts{};
  socklen_t size = sizeof counts;
  getsockopt(socket_.native_handle(), SOL_SOCKET, SO_MEMINFO, counts.data(), &size);
  return counts[SK_MEMINFO_DROPS];
}

const control::SenderPtr& UdpListener::sender_at(const Endpoint& endpoint) {
  // Tools such as `oscsend` use a new port for each message. Those not in the inbox are forgotten.
  constexpr std::size_t kTidyEvery = 1024;
  if (const auto known = senders_.find(endpoint); known != senders_.end()) return known->second;
  if (++strangers_ % kTidyEvery == 0) {
    std::erase_if(senders_, [](const auto& held) { return held.second.use_count() == 1; });
  }
  return senders_[endpoint] = std::make_shared<UdpSender>(*this, endpoint, reply_port_);
}

void UdpListener::read(const std::stop_token& stop) {
  using Clock = std::chrono::steady_clock;
  // Waking for each datagram of a dense stream costs more than taking it, so those are gathered.
  constexpr auto kGatheringTime = std::chrono::microseconds(150);
  std::vector<char> datagram(protocol::kMaxPacketBytes);
  // Linux suspends every real-time thread of a core that they have kept busy, the audio thread too.
  constexpr int kDatagramsBetweenRests = 512;
  Clock::time_point emptied;
  for (int in_a_row = 0; !stop.stop_requested();) {
    Endpoint from;
    std::error_code none_left;
    const std::size_t size = socket_.receive_from(asio::buffer(datagram), from, 0, none_left);
    if (!none_left) {
      inbox_.put(sender_at(from), {datagram.data(), size});
      in_a_row = (in_a_row + 1) % kDatagramsBetweenRests;
      if (in_a_row == 0) std::this_thread::sleep_for(kGatheringTime);
      continue;
    }
    in_a_row = 0;
    const Clock::time_point before = std::exchange(emptied, Clock::now());
    if (emptied - before < 2 * kGatheringTime) std::this_thread::sleep_for(kGatheringTime);
    pollfd readable{socket_.native_handle(), POLLIN, 0};
    poll(&readable, 1, -1);
  }
}

}  // namespace footfall::io
