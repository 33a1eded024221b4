#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace footfall::protocol {

/// Every kind of OSC number arrives as one of the first two. They go out as `i` and `f`.
using Argument = std::variant<std::int32_t, double, std::string>;

/// Of an argument that is not a string.
[[nodiscard]] double number_of(const Argument& argument);
/// A number has as many digits as a float needs.
[[nodiscard]] std::string text_of(const Argument& argument);

/// An OSC message that has not been checked against the address table.
struct Message {
  std::string address;
  std::vector<Argument> arguments;

  friend bool operator==(const Message&, const Message&) = default;
};

/// Why a message changed nothing.
struct Refusal {
  std::string address;
  std::string reason;
};

}  // namespace footfall::protocol
