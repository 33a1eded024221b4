#include "protocol/wildcards.h"

#include <fnmatch.h>

#include <algorithm>

#include "protocol/foot.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

// What is matched is a few letters long, so these two bound the cost of any pattern.
constexpr std::size_t kLongestPattern = 128;
constexpr int kMostWildParts = 2;

/// `fnmatch` knows OSC's `*`, `?` and `[]`, but not its `{a,b}`.
bool part_matches(std::string_view pattern, const std::string& word) {
  const std::size_t open = pattern.find('{');
  const std::size_t close = pattern.find('}', open);
  if (close == std::string_view::npos) {
    return fnmatch(std::string(pattern).c_str(), word.c_str(), FNM_CASEFOLD) == 0;
  }
  const auto options = split(pattern.substr(open + 1, close - open - 1), ',');
  return std::any_of(options.begin(), options.end(), [&](std::string_view option) {
    const auto plain =
        std::string(pattern.substr(0, open)).append(option).append(pattern.substr(close + 1));
    return fnmatch(plain.c_str(), word.c_str(), FNM_CASEFOLD) == 0;
  });
}

std::vector<std::string> words_matching(std::string_view part, const std::vector<int>& indices) {
  std::vector<std::string> words(indices.size());
  std::transform(indices.begin(), indices.end(), words.begin(),
                 [](int index) { return std::to_string(index); });
  if (words.empty()) words.assign(kFootNames.begin(), kFootNames.begin() + kBothFeet.size());
  std::erase_if(words, [&](const std::string& word) { return !part_matches(part, word); });
  return words;
}

}  // namespace

std::vector<std::string> expand_wildcards(std::string_view pattern, const IndicesOf& indices_of) {
  if (pattern.size() > kLongestPattern || !pattern.starts_with('/')) return {};
  const std::vector<std::string_view> parts = split(pattern.substr(1), '/');
  if (std::count_if(parts.begin(), parts.end(), has_wildcards) > kMostWildParts) return {};

  std::vector<std::string> addresses{""};
  std::string_view previous;
  for (const std::string_view part : parts) {
    const auto words = has_wildcards(part)
                           ? words_matching(part, indices_of(canonical_name(previous)))
                           : std::vector{std::string(part)};
    std::vector<std::string> longer;
    for (const std::string& address : addresses) {
      for (const std::string& word : words) {
        longer.push_back(std::string(address).append("/" + word));
      }
    }
    addresses = std::move(longer);
    previous = part;
  }
  return addresses;
}

}  // namespace footfall::protocol
