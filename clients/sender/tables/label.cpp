#include "sender/tables/label.h"

#include <algorithm>
#include <array>

namespace footfall::sender {
namespace {

/// Words that people run together with a side or an axis.
constexpr std::array<std::string_view, 21> kStems{
    "hee",   "heel", "cal", "fcc", "toe",    "ank", "ankle", "foot", "force", "grf", "f",
    "accel", "acc",  "a",   "v",   "tiptoe", "pos", "p",     "cop",  "m",     "load"};

enum class Letter { kOther, kLower, kUpper, kDigit };

Letter kind_of(char letter) {
  if (letter >= 'a' && letter <= 'z') return Letter::kLower;
  if (letter >= 'A' && letter <= 'Z') return Letter::kUpper;
  return letter >= '0' && letter <= '9' ? Letter::kDigit : Letter::kOther;
}

bool is_axis(std::string_view word) { return word == "x" || word == "y" || word == "z"; }
bool is_stem(std::string_view word) {
  return std::find(kStems.begin(), kStems.end(), word) != kStems.end();
}
bool is_stem_and_axis(std::string_view word) {
  return word.size() > 1 && is_axis(word.substr(word.size() - 1)) &&
         is_stem(word.substr(0, word.size() - 1));
}

}  // namespace

Label::Label(std::string_view text) {
  std::string word;
  Letter last = Letter::kOther;
  for (std::size_t at = 0; at < text.size(); ++at) {
    // Both the micro sign and Greek mu.
    const bool micro = text.substr(at, 2) == "\u00B5" || text.substr(at, 2) == "\u03BC";
    const char letter = micro ? 'u' : text[at];
    at += micro ? 1 : 0;
    const Letter kind = kind_of(letter);
    if (kind != last && !(last == Letter::kUpper && kind == Letter::kLower)) {
      add_word(word);
      word.clear();
    }
    if (kind != Letter::kOther) word += kind == Letter::kUpper ? letter - 'A' + 'a' : letter;
    last = kind;
  }
  add_word(word);
}

void Label::add_word(std::string_view word) {
  for (const std::string_view side : {"left", "right", "l", "r"}) {
    if (!word.starts_with(side)) continue;
    const std::string_view rest = word.substr(side.size());
    if ((rest.size() > 1 && is_stem(rest)) || is_stem_and_axis(rest) ||
        (side.size() > 1 && !rest.empty())) {
      words_.emplace_back(side);
      word = rest;
      break;
    }
  }
  if (is_stem_and_axis(word)) {
    words_.emplace_back(word.substr(0, word.size() - 1));
    word.remove_prefix(word.size() - 1);
  }
  if (!word.empty()) words_.emplace_back(word);
}

bool Label::has(std::initializer_list<std::string_view> any_of) const {
  return std::find_first_of(words_.begin(), words_.end(), any_of.begin(), any_of.end()) !=
         words_.end();
}

Foot Label::foot() const {
  const bool left = has({"left", "l", "lt"});
  const bool right = has({"right", "r", "rt"});
  return left == right ? Foot::kAny : left ? Foot::kLeft : Foot::kRight;
}

std::optional<std::size_t> Label::axis() const {
  const auto word = std::find_if(words_.rbegin(), words_.rend(), is_axis);
  if (word == words_.rend()) return std::nullopt;
  return static_cast<std::size_t>(word->front() - 'x');
}

std::string Label::without_axis() const {
  std::string rest;
  for (const std::string& word : words_) {
    if (!is_axis(word)) rest += word + ' ';
  }
  return rest;
}

int Label::foot_marker_rank() const {
  if (has({"heel", "hee", "cal", "calc", "calcaneus", "fcc"})) return 4;
  if (has({"ankle", "ank"})) return 3;
  if (has({"foot", "shoe"})) return 2;
  return has({"toe"}) ? 1 : 0;
}

std::optional<double> Label::metres_per_unit() const {
  if (has({"mm", "millimeters", "millimetres"})) return 0.001;
  if (has({"cm", "centimeters", "centimetres"})) return 0.01;
  if (has({"m", "meters", "metres"})) return 1.0;
  return std::nullopt;
}

}  // namespace footfall::sender
