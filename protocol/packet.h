#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/message.h"

namespace footfall::protocol {

inline constexpr std::size_t kMaxPacketBytes = 65535;
inline constexpr int kMaxBundleDepth = 8;
/// Addresses with wildcards, each of which may stand for hundreds.
inline constexpr int kMaxPatternsAPacket = 32;

/// What one datagram or stream frame held. Bundles are flattened, and their timetags ignored.
struct Packet {
  std::vector<Message> messages;
  std::vector<Refusal> refusals;
};

/// A faulty message costs only itself. A bundle whose own structure is faulty is refused whole.
[[nodiscard]] Packet decode_packet(std::string_view bytes);

[[nodiscard]] std::string encode_message(const Message& message);
[[nodiscard]] std::string encode_bundle(std::span<const Message> messages);

}  // namespace footfall::protocol
