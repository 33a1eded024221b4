#pragma once

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "protocol/packet.h"

namespace footfall::fuzz {

inline void require(bool kept, const char* promise) {
  if (!kept) throw std::logic_error(std::string("broken promise: ") + promise);
}

inline bool holds_finite_numbers(const protocol::Message& message) {
  return std::all_of(message.arguments.begin(), message.arguments.end(), [](const auto& argument) {
    return !std::holds_alternative<std::string>(argument) &&
           std::isfinite(protocol::number_of(argument));
  });
}

/// Calls `feed` on pieces of `size` bytes.
template <typename Feed>
void in_pieces(std::string_view bytes, std::size_t size, Feed feed) {
  for (std::size_t at = 0; at < bytes.size(); at += size) feed(bytes.substr(at, size));
}

}  // namespace footfall::fuzz
