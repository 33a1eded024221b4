#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace footfall::protocol {

/// Names ignore letter case, and space, `-` and `_` in them are the same.
[[nodiscard]] std::string canonical_name(std::string_view name);

/// Without the white space at either end, no-break spaces included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);

/// Removes "/part" from the front of an OSC address, and returns "part".
std::string_view take_part(std::string_view& address);

/// All of `text` as a number. A decimal comma, a leading plus and a typographic minus will do.
[[nodiscard]] std::optional<double> parse_number(std::string_view text);

/// In double quotes, with quotes, backslashes, controls and bytes that are not UTF-8 escaped.
[[nodiscard]] std::string in_quotes(std::string_view text);

/// The same with TOML's escapes, which have none for such bytes: `text` must be UTF-8.
[[nodiscard]] std::string toml_string(std::string_view text);

/// Someone else's text, made fit for one line of a terminal: escaped, and cut short if long.
[[nodiscard]] std::string printable(std::string_view text);

/// "a, b or c"
[[nodiscard]] std::string one_of(std::span<const std::string_view> names);
[[nodiscard]] std::string one_of(std::span<const std::string> names);

}  // namespace footfall::protocol
