#pragma once

#include <variant>

#include "protocol/request.h"

namespace footfall::protocol {

inline constexpr std::size_t kMaxAddressBytes = 256;
inline constexpr std::string_view kUnknownAddress = "unknown address";

/// For an address of more than `kMaxAddressBytes`.
[[nodiscard]] Refusal refusal_of_long(const std::string& address);

/// Finds the message's row in the address table, and checks its arguments. Any thread.
[[nodiscard]] std::variant<Request, Refusal> check(const Message& message);

}  // namespace footfall::protocol
