#include "protocol/score.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "protocol/score_words.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

/// With its end, if it has one.
std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size()) + 1);
  text.remove_prefix(line.size());
  return line;
}

}  // namespace

std::string score_header() { return fmt::format("{}{}\n", kScoreVersionComment, kScoreVersion); }

std::string score_line(double time_s, const Message& message) {
  constexpr int kDecimals = 7;
  constexpr std::size_t kUsualLineBytes = 80;
  // fmt takes several times as long over a fixed number of decimals.
  std::array<char, 32> time{};
  char* const end =
      std::to_chars(time.begin(), time.end(), time_s, std::chars_format::fixed, kDecimals).ptr;
  std::string line;
  line.reserve(kUsualLineBytes);
  line.append(time.begin(), end).append(" ").append(message.address);
  for (const Argument& argument : message.arguments) {
    line += ' ';
    line += std::holds_alternative<std::string>(argument) ? in_quotes(text_of(argument))
                                                          : text_of(argument);
  }
  line += '\n';
  return line;
}

bool looks_like_score(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = trimmed(take_line(text));
    if (line.starts_with(kScoreVersionComment)) return true;
    if (line.empty() || line.starts_with('#')) continue;
    return take_word(line).starts_with('/') || take_word(line).starts_with('/');
  }
  return false;
}

ScoreReader::ScoreReader(std::string text, std::string name)
    : text_(std::move(text)), parser_(std::move(name)) {
  for (std::string_view unread = text_; !unread.empty();) {
    if (const auto line = parser_.take(take_line(unread))) lines_.push_back(*line);
  }
  std::stable_sort(lines_.begin(), lines_.end(),
                   [](const auto& a, const auto& b) { return a.time_s < b.time_s; });
}

std::optional<Cue> ScoreReader::next() {
  if (taken_ == lines_.size()) return std::nullopt;
  return parser_.cue_of(lines_[taken_++]);
}

}  // namespace footfall::protocol
