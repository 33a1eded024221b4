#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace footfall::protocol {

inline constexpr std::string_view kWildcards = "*?[{";

[[nodiscard]] inline bool has_wildcards(std::string_view address) {
  // Every message comes this way, and four searches are far quicker than one `find_first_of`.
  return std::any_of(kWildcards.begin(), kWildcards.end(),
                     [&](char mark) { return address.find(mark) != std::string_view::npos; });
}

/// The numbers that `N` stands for after a word such as "source".
using IndicesOf = std::function<std::vector<int>(std::string_view word)>;

/// The addresses that an OSC pattern matches. A wildcard may stand for a number or a foot, such as
/// in `/source/[2-5]/mute`; it never chooses between different actions.
[[nodiscard]] std::vector<std::string> expand_wildcards(std::string_view pattern,
                                                        const IndicesOf& indices_of);

}  // namespace footfall::protocol
