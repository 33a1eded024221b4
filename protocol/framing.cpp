#include "protocol/framing.h"

#include <utility>

#include "protocol/big_endian.h"
#include "protocol/packet.h"

namespace footfall::protocol {
namespace {

// RFC 1055.
constexpr char kSlipEnd = '\xC0';
constexpr char kSlipEscape = '\xDB';
constexpr char kEscapedEnd = '\xDC';
constexpr char kEscapedEscape = '\xDD';

}  // namespace

std::string frame_packet(std::string_view packet, Framing framing) {
  if (framing == Framing::kLengthPrefix) return with_size(packet);
  std::string out(1, kSlipEnd);
  for (const char byte : packet) {
    if (byte == kSlipEnd || byte == kSlipEscape) {
      out += {kSlipEscape, byte == kSlipEnd ? kEscapedEnd : kEscapedEscape};
    } else {
      out += byte;
    }
  }
  return out + kSlipEnd;
}

Deframer::Result Deframer::feed(std::string_view bytes) {
  Result result;
  if (bytes.empty()) return result;
  if (!framing_) framing_ = bytes.front() == '\0' ? Framing::kLengthPrefix : Framing::kSlip;
  if (framing_ == Framing::kLengthPrefix) {
    feed_prefixed(bytes, result);
  } else {
    for (const char byte : bytes) feed_slip(byte, result);
  }
  return result;
}

void Deframer::feed_prefixed(std::string_view bytes, Result& result) {
  if (discarding_) return;
  partial_ += bytes;
  std::string_view unread = partial_;
  while (unread.size() >= kSizeBytes) {
    const std::size_t size = read_size(unread);
    if (size > kMaxPacketBytes) {
      discarding_ = result.overflowed = true;
      unread = {};
      break;
    }
    if (unread.size() < kSizeBytes + size) break;
    if (size > 0) result.packets.emplace_back(unread.substr(kSizeBytes, size));
    unread.remove_prefix(kSizeBytes + size);
  }
  partial_.erase(0, partial_.size() - unread.size());
}

void Deframer::feed_slip(char byte, Result& result) {
  if (byte == kSlipEnd) {
    if (!partial_.empty()) result.packets.push_back(std::exchange(partial_, {}));
    escaped_ = discarding_ = false;
    return;
  }
  if (discarding_) return;
  if (std::exchange(escaped_, false)) {
    partial_ += byte == kEscapedEnd ? kSlipEnd : byte == kEscapedEscape ? kSlipEscape : byte;
  } else if (byte == kSlipEscape) {
    escaped_ = true;
  } else {
    partial_ += byte;
  }
  if (partial_.size() > kMaxPacketBytes) {
    partial_.clear();
    discarding_ = result.overflowed = true;
  }
}

}  // namespace footfall::protocol
