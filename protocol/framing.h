#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace footfall::protocol {

/// How packets are told apart in a stream of bytes: OSC 1.0's way, or OSC 1.1's.
enum class Framing { kLengthPrefix, kSlip };

[[nodiscard]] std::string frame_packet(std::string_view packet, Framing framing);

/// Cuts a TCP or serial stream into packets.
class Deframer {
 public:
  /// With no framing given, the first byte settles it: a length begins with 0, and SLIP never does.
  explicit Deframer(std::optional<Framing> framing = std::nullopt) : framing_(framing) {}

  struct Result {
    std::vector<std::string> packets;
    /// A packet was too large. SLIP goes on with the next; a length-prefixed stream is lost.
    bool overflowed = false;
  };

  [[nodiscard]] Result feed(std::string_view bytes);
  [[nodiscard]] Framing framing() const { return framing_.value_or(Framing::kLengthPrefix); }

 private:
  void feed_prefixed(std::string_view bytes, Result& result);
  void feed_slip(char byte, Result& result);

  std::optional<Framing> framing_;
  std::string partial_;
  bool escaped_ = false;
  bool discarding_ = false;
};

}  // namespace footfall::protocol
