#pragma once

#include <string>

namespace footfall::protocol {

/// Whether the text is an IPv4 or IPv6 address, or a network such as "10.0.0.0/24".
[[nodiscard]] bool is_network(const std::string& text);

[[nodiscard]] bool network_holds(const std::string& network, const std::string& address);

[[nodiscard]] inline bool is_loopback(const std::string& address) {
  return network_holds("127.0.0.0/8", address) || network_holds("::1", address);
}

}  // namespace footfall::protocol
