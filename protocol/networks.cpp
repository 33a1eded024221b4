#include "protocol/networks.h"

#include <arpa/inet.h>

#include <array>
#include <optional>

#include "protocol/text.h"

namespace footfall::protocol {
namespace {

struct Prefix {
  std::array<unsigned char, 16> bytes{};
  int bits = 128;
};

/// IPv4 is held as IPv6 holds it, so that the two compare.
std::optional<Prefix> parse_prefix(const std::string& text) {
  const std::size_t slash = text.find('/');
  const std::string address = text.substr(0, slash);
  const bool is_ipv4 = address.find(':') == std::string::npos;
  Prefix prefix;
  if (inet_pton(AF_INET6, ((is_ipv4 ? "::ffff:" : "") + address).c_str(), prefix.bytes.data()) !=
          1 ||
      (is_ipv4 && address.find('.') == std::string::npos)) {
    return std::nullopt;
  }
  if (slash == std::string::npos) return prefix;
  const double bits = parse_number(text.substr(slash + 1)).value_or(-1.0);
  if (!(bits >= 0.0 && bits <= (is_ipv4 ? 32.0 : 128.0))) return std::nullopt;
  prefix.bits = static_cast<int>(bits) + (is_ipv4 ? 96 : 0);
  return prefix;
}

}  // namespace

bool is_network(const std::string& text) { return parse_prefix(text).has_value(); }

bool network_holds(const std::string& network, const std::string& address) {
  const std::optional<Prefix> outer = parse_prefix(network);
  const std::optional<Prefix> inner = parse_prefix(address);
  for (int bit = 0; outer && inner && bit < outer->bits; ++bit) {
    if (((outer->bytes[bit / 8] ^ inner->bytes[bit / 8]) & (0x80 >> bit % 8)) != 0) return false;
  }
  return outer && inner;
}

}  // namespace footfall::protocol
