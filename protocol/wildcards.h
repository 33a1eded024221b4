#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace footfall::protocol {

[[nodiscard]] inline bool has_wildcards(std::string_view address) {
  return address.find_first_of("*?[{") != std::string_view::npos;
}

/// The numbers that `N` stands for after a word such as "source".
using IndicesOf = std::function<std::vector<int>(std::string_view word)>;

/// The addresses that an OSC pattern matches. A wildcard may stand for a number or a foot, such as
/// in `/source/[2-5]/mute`; it never chooses between different actions.
[[nodiscard]] std::vector<std::string> expand_wildcards(std::string_view pattern,
                                                        const IndicesOf& indices_of);

}  // namespace footfall::protocol
