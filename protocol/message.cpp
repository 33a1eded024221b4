#include "protocol/message.h"

#include <fmt/core.h>

namespace footfall::protocol {

double number_of(const Argument& argument) {
  const auto* whole = std::get_if<std::int32_t>(&argument);
  return whole != nullptr ? *whole : std::get<double>(argument);
}

std::string text_of(const Argument& argument) {
  if (const auto* text = std::get_if<std::string>(&argument)) return *text;
  if (const auto* whole = std::get_if<std::int32_t>(&argument)) return std::to_string(*whole);
  return fmt::format("{}", static_cast<float>(std::get<double>(argument)));
}

}  // namespace footfall::protocol
