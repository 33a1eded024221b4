#include "sender/links.h"

#include <asio/io_context.hpp>
#include <asio/ip/udp.hpp>
#include <asio/serial_port.hpp>
#include <cmath>

#include "protocol/big_endian.h"
#include "protocol/input_error.h"
#include "protocol/packet.h"
#include "protocol/text.h"

namespace footfall::sender {
namespace {

using asio::ip::udp;

udp::endpoint find_endpoint(asio::io_context& context, const std::string& text, int default_port) {
  const std::string quoted = protocol::in_quotes(protocol::printable(text));
  std::string host = text;
  std::optional<double> port = default_port;
  const std::size_t colon = text.rfind(':');
  if (text.find_first_not_of("0123456789") == std::string::npos) {
    host.clear();
    port = protocol::parse_number(text);
  } else if (colon != std::string::npos && (text.find(':') == colon || text[colon - 1] == ']')) {
    host.resize(colon);
    port = protocol::parse_number(text.substr(colon + 1));
  }
  if (!port || !(*port >= 1 && *port <= 65535) || *port != std::floor(*port)) {
    throw InputError(quoted + " is not HOST:PORT, with a port from 1 to 65535");
  }
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);

  std::error_code error;
  const auto found = udp::resolver(context).resolve(host.empty() ? "127.0.0.1" : host,
                                                    std::to_string(std::lround(*port)), {}, error);
  if (error) throw InputError("cannot find the host of " + quoted + ": " + error.message());
  // Most OSC programs listen on IPv4 alone, and "localhost" may name ::1 first.
  for (const auto& entry : found) {
    if (entry.endpoint().address().is_v4()) return entry.endpoint();
  }
  return found.begin()->endpoint();
}

/// Runs the read that `start` begins for at most `wait`, and returns how many bytes it brought.
template <typename Device, typename Start>
std::size_t read_within(asio::io_context& context, Device& device, std::chrono::milliseconds wait,
                        Start start) {
  std::error_code outcome;
  std::size_t size = 0;
  start([&](std::error_code error, std::size_t bytes) {
    outcome = error;
    size = bytes;
  });
  context.restart();
  context.run_for(wait);
  if (!context.stopped()) {
    device.cancel();
    context.run();
  }
  if (outcome && outcome != asio::error::operation_aborted) throw std::system_error(outcome);
  return size;
}

}  // namespace

struct OscLink::Socket {
  asio::io_context context;
  udp::socket socket{context};
  udp::endpoint peer;
  std::string name;
  std::string buffer = std::string(protocol::kMaxPacketBytes, '\0');
};

OscLink::OscLink(const std::string& host_and_port, int default_port)
    : socket_(std::make_unique<Socket>()) {
  socket_->name = protocol::printable(host_and_port);
  const udp::endpoint& peer = socket_->peer =
      find_endpoint(socket_->context, host_and_port, default_port);
  std::error_code error;
  socket_->socket.open(peer.protocol(), error);
  const bool local = peer.address().is_loopback();
  const udp::endpoint here(
      peer.address().is_v4() ? asio::ip::address(asio::ip::address_v4::loopback()) : peer.address(),
      0);
  if (!error) socket_->socket.bind(local ? here : udp::endpoint(peer.protocol(), 0), error);
  if (error) throw InputError("cannot open a socket to " + socket_->name + ": " + error.message());
}

OscLink::~OscLink() = default;

void OscLink::send(std::span<const protocol::Message> messages) {
  constexpr std::size_t kLargestDatagramBytes = 1400;
  constexpr std::size_t kBundleHeaderBytes = 16;
  while (!messages.empty()) {
    std::size_t count = 0;
    for (std::size_t bytes = kBundleHeaderBytes; count < messages.size(); ++count) {
      bytes += protocol::kSizeBytes + protocol::encode_message(messages[count]).size();
      if (bytes > kLargestDatagramBytes && count > 0) break;
    }
    const std::string packet = count == 1 ? protocol::encode_message(messages[0])
                                          : protocol::encode_bundle(messages.first(count));
    std::error_code error;
    socket_->socket.send_to(asio::buffer(packet), socket_->peer, 0, error);
    if (error) throw InputError("cannot send to " + socket_->name + ": " + error.message());
    messages = messages.subspan(count);
  }
}

std::vector<protocol::Message> OscLink::receive(std::chrono::milliseconds wait) {
  udp::endpoint sender;
  const std::size_t size = read_within(socket_->context, socket_->socket, wait, [&](auto done) {
    socket_->socket.async_receive_from(asio::buffer(socket_->buffer), sender, done);
  });
  if (size == 0 || sender.address() != socket_->peer.address()) return {};
  return protocol::decode_packet(std::string_view(socket_->buffer).substr(0, size)).messages;
}

int OscLink::local_port() const { return socket_->socket.local_endpoint().port(); }

struct SerialLink::Port {
  asio::io_context context;
  asio::serial_port port{context};
};

SerialLink::SerialLink(const std::string& device, int baud) : port_(std::make_unique<Port>()) {
  std::error_code error;
  port_->port.open(device, error);
  if (!error) port_->port.set_option(asio::serial_port::baud_rate(baud), error);
  if (error) throw std::system_error(error);
}

SerialLink::~SerialLink() = default;

std::string SerialLink::read(std::chrono::milliseconds wait) {
  std::string bytes(4096, '\0');
  bytes.resize(read_within(port_->context, port_->port, wait, [&](auto done) {
    port_->port.async_read_some(asio::buffer(bytes), done);
  }));
  return bytes;
}

}  // namespace footfall::sender
