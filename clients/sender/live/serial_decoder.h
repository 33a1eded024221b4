#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/framing.h"
#include "protocol/message.h"
#include "sender/tables/roles.h"

namespace footfall::sender {

/// Turns a serial port's bytes into messages. They may be OSC in SLIP frames, or lines of numbers;
/// whatever else a board prints as it starts is passed over.
class SerialDecoder {
 public:
  /// With no roles, one number on a line is a force, two are the left and right forces, and four
  /// are the left heel and toe and the right heel and toe.
  explicit SerialDecoder(std::vector<Role> roles) : roles_(std::move(roles)) {}

  [[nodiscard]] std::vector<protocol::Message> feed(std::string_view bytes);

  /// Why a long run of bytes has made no message; otherwise empty.
  [[nodiscard]] std::string complaint() const;

 private:
  void decode_byte(char byte, std::vector<protocol::Message>& messages);
  void decode_line(std::string_view line, std::vector<protocol::Message>& messages);

  std::vector<Role> roles_;
  protocol::Deframer slip_{protocol::Framing::kSlip};
  bool speaks_osc_ = false;
  std::string line_;
  std::size_t numbers_a_line_ = 0;  ///< On the last line that held only numbers.
  std::size_t fruitless_bytes_ = 0;
};

}  // namespace footfall::sender
