#include "protocol/packet.h"

#include <fmt/core.h>
#include <lo/lo.h>

#include <cstring>
#include <memory>
#include <optional>

#include "protocol/big_endian.h"
#include "protocol/check.h"
#include "protocol/wildcards.h"

namespace footfall::protocol {
namespace {

using namespace std::string_view_literals;
using LoMessage = std::unique_ptr<void, decltype(&lo_message_free)>;

constexpr std::string_view kBundleTag = "#bundle\0"sv;
constexpr std::string_view kImmediately = "\0\0\0\0\0\0\0\1"sv;
constexpr const char* kUnusableArguments = "arguments must be numbers or strings";

/// OSC aligns arguments to four bytes, which is too little to read a 64-bit one in place.
template <typename Number>
Number unaligned(const void* bytes) {
  Number number{};
  std::memcpy(&number, bytes, sizeof number);
  return number;
}

std::optional<Argument> to_argument(char tag, const void* value) {
  switch (tag) {
    case LO_INT32:
      return unaligned<std::int32_t>(value);
    case LO_INT64:
      return static_cast<double>(unaligned<std::int64_t>(value));
    case LO_FLOAT:
      return static_cast<double>(unaligned<float>(value));
    case LO_DOUBLE:
      return unaligned<double>(value);
    case LO_TRUE:
      return 1;
    case LO_FALSE:
      return 0;
    case LO_STRING:
    case LO_SYMBOL:
      return std::string(static_cast<const char*>(value));
    default:
      return std::nullopt;
  }
}

void decode_message(std::string_view bytes, Packet& packet) {
  const std::size_t address_end = bytes.find('\0');
  if (!bytes.starts_with('/') || address_end == std::string_view::npos) {
    packet.refusals.push_back({"", "not an OSC message"});
    return;
  }
  Message message{std::string(bytes.substr(0, address_end)), {}};
  if (address_end > kMaxAddressBytes) {
    packet.refusals.push_back(refusal_of_long(message.address));
    return;
  }

  // Old senders leave the type tags out when there are no arguments.
  if (bytes.find_first_not_of('\0', address_end) == std::string_view::npos) {
    packet.messages.push_back(std::move(message));
    return;
  }
  // liblo trusts a blob's size too far, and we have no use for blobs.
  const std::string_view tags = bytes.substr(std::min(bytes.size(), (address_end / 4 + 1) * 4));
  const std::size_t unusable = tags.substr(0, tags.find('\0')).find_first_not_of(",ihfdTFsSNI");
  if (tags.starts_with(',') && unusable != std::string_view::npos) {
    packet.refusals.push_back({message.address, kUnusableArguments});
    return;
  }
  const LoMessage decoded(
      lo_message_deserialise(const_cast<char*>(bytes.data()), bytes.size(), nullptr),
      lo_message_free);
  if (!decoded) {
    packet.refusals.push_back({message.address, "malformed OSC message"});
    return;
  }
  const std::string_view types = lo_message_get_types(decoded.get());
  lo_arg** const values = lo_message_get_argv(decoded.get());
  for (std::size_t index = 0; index < types.size(); ++index) {
    // An impulse or a nil carries no value: it is how some clients send a bare address.
    if (auto argument = to_argument(types[index], values[index])) {
      message.arguments.push_back(std::move(*argument));
    } else if (types.size() > 1) {
      packet.refusals.push_back({message.address, kUnusableArguments});
      return;
    }
  }
  packet.messages.push_back(std::move(message));
}

/// Returns what is wrong with the structure, if anything.
std::optional<std::string> decode_element(std::string_view bytes, int depth, Packet& packet) {
  if (!bytes.starts_with(kBundleTag)) {
    decode_message(bytes, packet);
    return std::nullopt;
  }
  if (depth == kMaxBundleDepth) return fmt::format("bundles nest more than {} deep", depth);
  if (bytes.size() < kBundleTag.size() + kImmediately.size()) return "bundle is cut short";
  bytes.remove_prefix(kBundleTag.size() + kImmediately.size());

  while (!bytes.empty()) {
    const std::size_t size = read_size(bytes);
    if (bytes.size() < kSizeBytes + size) return "bundle is cut short";
    if (size == 0 || size % 4 != 0) return "bundle holds an element of an impossible size";
    if (auto fault = decode_element(bytes.substr(kSizeBytes, size), depth + 1, packet)) {
      return fault;
    }
    bytes.remove_prefix(kSizeBytes + size);
  }
  return std::nullopt;
}

/// Those past the limit go, and one refusal speaks for them.
void limit_patterns(Packet& packet) {
  int patterns = 0;
  std::erase_if(packet.messages, [&](const Message& message) {
    if (!has_wildcards(message.address) || ++patterns <= kMaxPatternsAPacket) return false;
    if (patterns == kMaxPatternsAPacket + 1) {
      packet.refusals.push_back(
          {message.address,
           fmt::format("a packet may hold at most {} patterns", kMaxPatternsAPacket)});
    }
    return true;
  });
}

}  // namespace

Packet decode_packet(std::string_view bytes) {
  Packet packet;
  if (auto fault = decode_element(bytes, 0, packet)) return {{}, {{"#bundle", std::move(*fault)}}};
  if (packet.messages.size() > kMaxPatternsAPacket) limit_patterns(packet);
  return packet;
}

std::string encode_message(const Message& message) {
  const LoMessage encoded(lo_message_new(), lo_message_free);
  for (const Argument& argument : message.arguments) {
    if (const auto* whole = std::get_if<std::int32_t>(&argument)) {
      lo_message_add_int32(encoded.get(), *whole);
    } else if (const auto* real = std::get_if<double>(&argument)) {
      lo_message_add_float(encoded.get(), static_cast<float>(*real));
    } else {
      lo_message_add_string(encoded.get(), std::get<std::string>(argument).c_str());
    }
  }
  std::string bytes(lo_message_length(encoded.get(), message.address.c_str()), '\0');
  lo_message_serialise(encoded.get(), message.address.c_str(), bytes.data(), nullptr);
  return bytes;
}

std::string encode_bundle(std::span<const Message> messages) {
  std::string bytes = std::string(kBundleTag).append(kImmediately);
  for (const Message& message : messages) bytes += with_size(encode_message(message));
  return bytes;
}

}  // namespace footfall::protocol
