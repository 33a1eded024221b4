#include "protocol/score.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "protocol/input_error.h"
#include "protocol/score_words.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

constexpr int kScoreVersion = 1;
constexpr std::string_view kVersionComment = "# footfall score, version ";
constexpr double kLatestTimeS = 30.0 * 24 * 3600;

/// `oscdump` prints an NTP time: eight hexadecimal digits of seconds and eight of their fraction.
std::optional<double> parse_timetag(std::string_view word) {
  constexpr std::size_t kDigits = 8;
  if (word.size() != 2 * kDigits + 1 || word[kDigits] != '.') return std::nullopt;
  const auto hexadecimal = [&](std::size_t first, std::uint32_t& value) {
    const char* const end = &word[first] + kDigits;
    return std::from_chars(&word[first], end, value, 16).ptr == end;
  };
  std::uint32_t seconds = 0;
  std::uint32_t fraction = 0;
  if (!hexadecimal(0, seconds) || !hexadecimal(kDigits + 1, fraction)) return std::nullopt;
  return seconds + fraction * 0x1p-32;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return trimmed(line);
}

}  // namespace

std::string score_header() { return fmt::format("{}{}\n", kVersionComment, kScoreVersion); }

std::string score_line(double time_s, const Message& message) {
  std::string line = fmt::format("{:.7f} {}", time_s, message.address);
  for (const Argument& argument : message.arguments) {
    line += ' ';
    line += std::holds_alternative<std::string>(argument) ? in_quotes(text_of(argument))
                                                          : text_of(argument);
  }
  return line + '\n';
}

bool looks_like_score(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (line.starts_with(kVersionComment)) return true;
    if (line.empty() || line.starts_with('#')) continue;
    return take_word(line).starts_with('/') || take_word(line).starts_with('/');
  }
  return false;
}

ScoreReader::ScoreReader(std::string text, std::string name)
    : text_(std::move(text)), name_(std::move(name)) {
  index_lines();
  std::stable_sort(lines_.begin(), lines_.end(),
                   [](const Line& a, const Line& b) { return a.time_s < b.time_s; });
}

void ScoreReader::index_lines() {
  std::optional<double> first_timetag_s;
  std::string_view unread = text_;
  for (int number = 1; !unread.empty(); ++number) {
    std::string_view line = take_line(unread);
    if (line.starts_with(kVersionComment)) check_version(line, number);
    if (line.empty() || line.starts_with('#')) continue;

    const std::string_view word = take_word(line);
    const std::optional<double> timetag_s = parse_timetag(word);
    std::optional<double> time_s = parse_number(word);
    if (timetag_s) {
      // A bundle carries its sender's clock, which may be anything: such a line follows the last.
      if (!first_timetag_s && *timetag_s > kLatestTimeS) first_timetag_s = timetag_s;
      time_s = *timetag_s - first_timetag_s.value_or(0.0);
      const double last_s = lines_.empty() ? 0.0 : lines_.back().time_s;
      if (*time_s < last_s || *time_s > kLatestTimeS) time_s = last_s;
    }
    if (!time_s || !(*time_s >= 0.0 && *time_s <= kLatestTimeS)) {
      throw InputError(name_, number,
                       "expected a time in seconds from 0, not " + in_quotes(printable(word)));
    }
    const auto offset = static_cast<std::uint32_t>(line.data() - text_.data());
    lines_.push_back({*time_s, offset, number, timetag_s.has_value()});
  }
}

void ScoreReader::check_version(std::string_view comment, int line) const {
  const double version = parse_number(comment.substr(kVersionComment.size())).value_or(1.0);
  if (version > kScoreVersion) {
    throw InputError(name_, line,
                     fmt::format("a version {} score needs a newer Footfall", version));
  }
}

std::optional<Cue> ScoreReader::next() {
  if (taken_ == lines_.size()) return std::nullopt;
  const Line& line = lines_[taken_++];
  std::string_view rest = std::string_view(text_).substr(line.offset);
  rest = take_line(rest);
  try {
    return Cue{line.time_s,
               line.from_oscdump ? parse_oscdump_message(rest) : parse_score_message(rest),
               line.number};
  } catch (const InputError& error) {
    throw InputError(name_, line.number, error.what());
  }
}

}  // namespace footfall::protocol
