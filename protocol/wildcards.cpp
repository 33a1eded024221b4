#include "protocol/wildcards.h"

#include <algorithm>
#include <cstdint>

#include "protocol/check.h"
#include "protocol/foot.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

/// Bit N says that the pattern so far can stand for a word's first N letters. Keeping all of them
/// at once spares any backtracking, so a match costs no more than the pattern's length.
using Reach = std::uint32_t;

template <typename Accepts>
Reach past_letter(Reach reach, std::string_view word, Accepts accepts) {
  Reach next = 0;
  for (std::size_t at = 0; at < word.size(); ++at) {
    if ((reach >> at & 1U) != 0 && accepts(word[at])) next |= 2U << at;
  }
  return next;
}

/// `set` is what stands between the brackets, such as "2-5" or "!13".
bool set_holds(std::string_view set, char letter) {
  const bool negated = set.starts_with('!') || set.starts_with('^');
  if (negated) set.remove_prefix(1);
  while (!set.empty()) {
    const std::size_t last = set.size() >= 3 && set[1] == '-' ? 2 : 0;
    if (letter >= set[0] && letter <= set[last]) return !negated;
    set.remove_prefix(last + 1);
  }
  return negated;
}

/// OSC's `*`, `?`, `[]` and `{a,b}`. `word` is a number or a foot, so its letters fit a Reach.
bool part_matches(std::string_view pattern, std::string_view word) {
  const Reach whole = 1U << word.size();
  Reach reach = 1;
  Reach before_braces = 0;
  Reach after_options = 0;
  bool in_braces = false;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const char mark = pattern[at];
    if (mark == '*') {
      // Every bit from the lowest that is set.
      reach = (reach | (0U - reach)) & (2 * whole - 1);
    } else if (mark == '[') {
      const std::size_t close = pattern.find(']', at);
      if (close == std::string_view::npos) return false;
      const std::string_view set = pattern.substr(at + 1, close - at - 1);
      reach = past_letter(reach, word, [&](char letter) { return set_holds(set, letter); });
      at = close;
    } else if (mark == '{' && !in_braces) {
      in_braces = true;
      before_braces = reach;
      after_options = 0;
    } else if (in_braces && (mark == ',' || mark == '}')) {
      after_options |= reach;
      in_braces = mark == ',';
      reach = in_braces ? before_braces : after_options;
    } else {
      reach = past_letter(reach, word, [&](char letter) { return mark == '?' || mark == letter; });
    }
  }
  return !in_braces && (reach & whole) != 0;
}

/// With no `indices`, the part stands for a foot.
std::vector<std::string> words_matching(std::string_view part, const std::vector<int>& indices) {
  std::vector<std::string> words(indices.size());
  std::transform(indices.begin(), indices.end(), words.begin(),
                 [](int index) { return std::to_string(index); });
  if (words.empty()) words.assign(kFootNames.begin(), kFootNames.begin() + kBothFeet.size());
  std::string pattern(part);
  for (char& letter : pattern) {
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  std::erase_if(words, [&](const std::string& word) { return !part_matches(pattern, word); });
  return words;
}

}  // namespace

std::vector<std::string> expand_wildcards(std::string_view pattern, const IndicesOf& indices_of) {
  if (pattern.size() > kMaxAddressBytes || !pattern.starts_with('/')) return {};
  std::vector<std::string> addresses{""};
  // No address has more than one number and then one foot, and so no pattern fans out further.
  enum class Seen { kNothing, kNumber, kFoot } seen = Seen::kNothing;
  for (std::size_t mark = pattern.find_first_of(kWildcards); mark != std::string_view::npos;
       mark = pattern.find_first_of(kWildcards)) {
    const std::size_t start = pattern.rfind('/', mark);
    const std::size_t end = std::min(pattern.find('/', mark), pattern.size());
    const std::string_view plain = pattern.substr(0, start);
    const std::vector<int> indices = indices_of(canonical_name(plain.substr(plain.rfind('/') + 1)));
    const Seen kind = indices.empty() ? Seen::kFoot : Seen::kNumber;
    if (kind <= seen) return {};
    seen = kind;

    const auto words = words_matching(pattern.substr(start + 1, end - start - 1), indices);
    std::vector<std::string> longer;
    for (const std::string& address : addresses) {
      for (const std::string& word : words) {
        longer.emplace_back(address).append(plain).append("/").append(word);
      }
    }
    addresses = std::move(longer);
    pattern.remove_prefix(end);
  }
  for (std::string& address : addresses) address += pattern;
  return addresses;
}

}  // namespace footfall::protocol
