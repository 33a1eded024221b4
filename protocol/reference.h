#pragma once

#include <string>

#include "protocol/addresses.h"

namespace footfall::protocol {

/// Such as "-120 to 24 dB" or "x y [z], each within 1000 m".
[[nodiscard]] std::string describe_arguments(const Arguments& arguments);

/// The address table in Markdown, as docs/protocol.md shows it.
[[nodiscard]] std::string address_reference();

}  // namespace footfall::protocol
