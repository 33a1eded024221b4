#include "sender/live/serial_decoder.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "protocol/packet.h"
#include "protocol/text.h"

namespace footfall::sender {
namespace {

/// None if the line holds anything else. The Arduino plotter's "name:value" will do.
Series numbers_on(std::string_view line) {
  constexpr std::string_view kSeparators = " \t,;";
  Series numbers;
  while (!line.empty()) {
    std::string_view word = line.substr(0, line.find_first_of(kSeparators));
    line.remove_prefix(std::min(word.size() + 1, line.size()));
    word.remove_prefix(word.find_last_of(":=") + 1);
    if (word.empty()) continue;
    const std::optional<double> number = protocol::parse_number(word);
    if (!number || !std::isfinite(static_cast<float>(*number))) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

std::vector<Role> usual_roles(std::size_t numbers) {
  return parse_roles(numbers == 1   ? "any.force=1"
                     : numbers == 2 ? "left.force=1,right.force=2"
                     : numbers == 4 ? "left.heel=1,left.toe=2,right.heel=3,right.toe=4"
                                    : "")
      .streams;
}

}  // namespace

std::vector<protocol::Message> SerialDecoder::feed(std::string_view bytes) {
  std::vector<protocol::Message> messages;
  for (const char byte : bytes) decode_byte(byte, messages);
  fruitless_bytes_ = messages.empty() ? fruitless_bytes_ + bytes.size() : 0;
  return messages;
}

void SerialDecoder::decode_byte(char byte, std::vector<protocol::Message>& messages) {
  constexpr std::size_t kLongestLine = 4096;
  for (const std::string& packet : slip_.feed({&byte, 1}).packets) {
    for (protocol::Message& message : protocol::decode_packet(packet).messages) {
      messages.push_back(std::move(message));
      speaks_osc_ = true;
    }
  }
  if (speaks_osc_) return;
  if (byte == '\n' || byte == '\r') {
    decode_line(std::exchange(line_, {}), messages);
  } else if (line_.size() < kLongestLine) {
    line_ += byte;
  }
}

void SerialDecoder::decode_line(std::string_view line, std::vector<protocol::Message>& messages) {
  const Series numbers = numbers_on(line);
  // The first line may have lost its beginning, and any other some bytes. Two in a row that hold
  // as many numbers are whole.
  if (numbers.empty() || std::exchange(numbers_a_line_, numbers.size()) != numbers.size()) return;

  for (const Role& role : roles_.empty() ? usual_roles(numbers.size()) : roles_) {
    if (*std::max_element(role.columns.begin(), role.columns.end()) >= numbers.size()) continue;
    protocol::Message& message = messages.emplace_back();
    message.address = foot_address(role.foot, role.stream);
    double sum = 0.0;
    for (const std::size_t column : role.columns) {
      if (is_vector(role.stream)) message.arguments.emplace_back(numbers[column]);
      sum += numbers[column];
    }
    if (!is_vector(role.stream)) message.arguments.emplace_back(sum);
  }
}

std::string SerialDecoder::complaint() const {
  constexpr std::size_t kPatienceBytes = 2000;
  if (fruitless_bytes_ < kPatienceBytes) return {};
  if (numbers_a_line_ == 0) return "sends neither OSC nor lines of numbers; is --baud right?";
  return fmt::format(
      "sends {} numbers a line; say what they are with --columns, as in "
      "--columns left.heel=2,left.toe=3",
      numbers_a_line_);
}

}  // namespace footfall::sender
