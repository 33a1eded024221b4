#pragma once

#include <string_view>

#include "protocol/message.h"

namespace footfall::protocol {

/// Removes the first word from `line` and returns it; empty when there is none.
std::string_view take_word(std::string_view& line);

// Both read what follows the time on a line, and throw InputError with the cause alone.

/// An address, then arguments: numbers, words, and strings in quotes.
[[nodiscard]] Message parse_score_message(std::string_view line);

/// An address, its type tags, then the arguments as liblo prints them.
[[nodiscard]] Message parse_oscdump_message(std::string_view line);

}  // namespace footfall::protocol
