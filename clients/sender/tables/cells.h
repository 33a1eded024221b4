#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace footfall::sender {

inline constexpr std::size_t kMaxColumns = 4096;

/// A `separator` of ' ' stands for any run of white space. Cells lose their quotes and padding.
/// It stops at the first cell past `kMaxColumns` that is not empty.
[[nodiscard]] std::vector<std::string_view> split_cells(std::string_view line, char separator);

/// Names that were split at their spaces, put together again as `count` of them. Words belong
/// together where one space parts them and more part the names, or where one is a unit in brackets.
/// Nothing where neither rule fits.
[[nodiscard]] std::vector<std::string_view> join_phrases(std::span<const std::string_view> words,
                                                         std::size_t count);

/// The separator that makes the most numbers of these lines.
[[nodiscard]] char find_separator(std::span<const std::string_view> lines);

/// Whether the cell is empty, or one of the words that programs write for a missing value.
[[nodiscard]] bool is_missing(std::string_view cell);

/// '.' or ',', where the cell can be read only one way. "1,234" could be either.
[[nodiscard]] std::optional<char> decimal_mark_of(std::string_view cell);

/// A number, with or without grouped thousands; or a time of day, in seconds.
[[nodiscard]] std::optional<double> parse_cell(std::string_view cell, char decimal_mark);

[[nodiscard]] bool is_number(std::string_view cell);

}  // namespace footfall::sender
