#include "protocol/check.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "protocol/reference.h"
#include "protocol/text.h"
#include "protocol/utf8.h"

namespace footfall::protocol {
namespace {

/// The reason for a refusal, if there is one.
using Fault = std::optional<std::string>;

template <typename Enum>
bool find_name(std::span<const std::string_view> names, std::string_view name, Enum& found) {
  const auto place = std::find(names.begin(), names.end(), name);
  if (place != names.end()) found = static_cast<Enum>(place - names.begin());
  return place != names.end();
}

/// In the log, an address is one word.
bool take_word_of_address(std::string_view text, std::string& word) {
  word = text;
  const auto is_control = [](unsigned char code) { return code < ' '; };
  return !text.empty() && std::none_of(text.begin(), text.end(), is_control) &&
         text.find("\u00A0") == std::string_view::npos && is_utf8(text);
}

bool match_part(std::string_view wanted, std::string_view part, Request& request) {
  if (wanted == "FOOT") return find_name(kFootNames, part, request.foot);
  if (wanted == "NAME") return take_word_of_address(part, request.name);
  if (wanted != "N") return wanted == part;
  // Some clients can only print a number as a float.
  if (part.ends_with(".0")) part.remove_suffix(2);
  const auto [end, error] = std::from_chars(part.begin(), part.end(), request.index);
  return error == std::errc() && end == part.end() && request.index >= 1;
}

bool match(std::string_view pattern, std::string_view address, Request& request) {
  while (!pattern.empty() && !address.empty()) {
    if (pattern == "/PATH") return take_word_of_address(address.substr(1), request.path);
    if (!match_part(take_part(pattern), take_part(address), request)) return false;
  }
  return pattern.empty() && address.empty();
}

std::optional<Request> route(const std::string& given) {
  if (!given.starts_with('/')) return std::nullopt;
  const std::string canonical = canonical_name(given);
  std::string_view address = canonical;
  Frame frame = Frame::kRoom;
  if (std::string_view rest = address; find_name(kFrameNames, take_part(rest), frame)) {
    address = rest;
  }
  if (address.empty()) return std::nullopt;
  const std::string_view leaf = address.substr(address.rfind('/'));
  for (const AddressRow& row : address_table()) {
    // The last part rules out nearly every row at a glance.
    const bool ends_in_any_word = row.pattern.back() >= 'A' && row.pattern.back() <= 'Z';
    if (!ends_in_any_word && (row.pattern.back() != leaf.back() || !row.pattern.ends_with(leaf))) {
      continue;
    }
    Request request{{.address = row.address}};
    request.frame = frame;
    if (match(row.pattern, address, request)) return request;
  }
  return std::nullopt;
}

Fault take_words(const Arguments& wanted, const std::vector<Argument>& given, Request& request) {
  for (const Argument& argument : given) {
    const std::string text = text_of(argument);
    request.words.push_back(wanted.type == Type::kText ? text : canonical_name(text));
  }
  if (wanted.type != Type::kChoice) return std::nullopt;
  int choice = 0;
  if (!find_name(wanted.choices, request.words[0], choice)) {
    return fmt::format("takes {}, not {}", one_of(wanted.choices), printable(request.words[0]));
  }
  request.numbers[request.count++] = static_cast<float>(choice);
  request.words.clear();
  return std::nullopt;
}

Fault take_numbers(const Arguments& wanted, const std::vector<Argument>& given, Request& request) {
  for (const Argument& argument : given) {
    if (std::holds_alternative<std::string>(argument)) {
      return fmt::format("takes a number, not {}", in_quotes(printable(text_of(argument))));
    }
    const double number = number_of(argument);
    if (!std::isfinite(number)) return "takes only finite numbers";
    request.numbers[request.count++] = static_cast<float>(std::clamp(number, -1e30, 1e30));
  }
  const auto numbers = std::span(request.numbers).first(request.count);
  to_room(request.frame, wanted.type, numbers);
  for (float& number : numbers) {
    if (number < wanted.low - wanted.slack || number > wanted.high + wanted.slack) {
      return fmt::format("takes {}, not {:g}", describe_arguments(wanted), number);
    }
    number = std::clamp(number, wanted.low, wanted.high);
    if (wanted.type == Type::kSwitch || wanted.type == Type::kWhole) number = std::round(number);
  }

  if (wanted.type == Type::kPosition && request.count == 2) {
    request.numbers[request.count++] = wanted.fallback;
  }
  if (wanted.type == Type::kQuaternion &&
      Quaternion{request.vector(), request.numbers[3]}.norm() < 0.1F) {
    return "takes a quaternion of length 1";
  }
  if (request.address == Address::kTileForce && request.count != 1 && request.count != 4) {
    return "takes one force, or four";
  }
  return std::nullopt;
}

Fault take_arguments(const std::vector<Argument>& given, Request& request) {
  const AddressRow& row = row_of(request.address);
  const Arguments& wanted = row.arguments;
  if (given.empty() && (row.role == Role::kParameter || wanted.fewest == 0)) {
    request.numbers[0] = wanted.fallback;
    return std::nullopt;
  }
  if (std::ssize(given) < wanted.fewest || std::ssize(given) > wanted.most) {
    return fmt::format("takes {}, but got {} argument{}", describe_arguments(wanted), given.size(),
                       given.size() == 1 ? "" : "s");
  }
  const bool is_text = std::holds_alternative<std::string>(given[0]);
  if (wanted.type == Type::kName && !is_text) return "takes a name, not a number";
  const bool wants_words =
      wanted.type == Type::kAnything ? is_text && given.size() == 1 : wanted.type >= Type::kChoice;
  return wants_words ? take_words(wanted, given, request) : take_numbers(wanted, given, request);
}

}  // namespace

Refusal refusal_of_long(const std::string& address) {
  return {address, fmt::format("an address may be at most {} bytes", kMaxAddressBytes)};
}

std::variant<Request, Refusal> check(const Message& message) {
  if (message.address.size() > kMaxAddressBytes) return refusal_of_long(message.address);
  std::optional<Request> request = route(message.address);
  if (!request) return Refusal{message.address, std::string(kUnknownAddress)};
  if (Fault fault = take_arguments(message.arguments, *request)) {
    return Refusal{message.address, std::move(*fault)};
  }
  return std::move(*request);
}

}  // namespace footfall::protocol
