#include "protocol/score_parser.h"

#include <fmt/core.h>

#include <charconv>
#include <limits>

#include "protocol/check.h"
#include "protocol/input_error.h"
#include "protocol/score_words.h"
#include "protocol/text.h"
#include "protocol/wildcards.h"

namespace footfall::protocol {
namespace {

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

}  // namespace

std::optional<ScoreParser::TimedLine> ScoreParser::take(std::string_view line) {
  if (number_ < std::numeric_limits<int>::max()) ++number_;
  const bool ended = line.ends_with('\n');
  line = trimmed(line);
  if (line.starts_with(kScoreVersionComment)) {
    is_log_ = true;
    const double version = parse_number(line.substr(kScoreVersionComment.size())).value_or(1.0);
    if (version > kScoreVersion) {
      throw InputError(name_, number_,
                       fmt::format("a version {} score needs a newer Footfall", version));
    }
  }
  if (line.empty() || line.starts_with('#')) return std::nullopt;
  if (ended || !is_log_ || is_whole(line)) return timed(line);
  torn_line_ = number_;
  return std::nullopt;
}

ScoreParser::TimedLine ScoreParser::timed(std::string_view line) {
  const std::string_view word = take_word(line);
  const std::optional<double> timetag_s = parse_timetag(word);
  std::optional<double> time_s = parse_number(word);
  if (timetag_s) {
    // A bundle carries its sender's clock, which may be anything: such a line follows the last.
    if (!first_timetag_s_ && *timetag_s > kLatestCueS) first_timetag_s_ = timetag_s;
    time_s = *timetag_s - first_timetag_s_.value_or(0.0);
    if (*time_s < last_s_ || *time_s > kLatestCueS) time_s = last_s_;
  }
  if (!time_s || !(*time_s >= 0.0 && *time_s <= kLatestCueS)) {
    throw InputError(
        name_, number_,
        "expected a time in seconds, from 0 to 30 days, not " + in_quotes(printable(word)));
  }
  last_s_ = *time_s;
  return {*time_s, line, number_, timetag_s.has_value()};
}

bool ScoreParser::is_whole(std::string_view line) {
  try {
    const Message message = cue_of(timed(line)).message;
    const auto checked = check(message);
    const auto* request = std::get_if<Request>(&checked);
    // A log holds no queries, so that is a parameter which has lost its value.
    return request != nullptr ? !request->is_query() : has_wildcards(message.address);
  } catch (const InputError&) {
    return false;
  }
}

Cue ScoreParser::cue_of(const TimedLine& line) const {
  const auto parse = line.from_oscdump ? parse_oscdump_message : parse_score_message;
  try {
    return {line.time_s, parse(line.message), line.number};
  } catch (const InputError& error) {
    throw InputError(name_, line.number, error.what());
  }
}

}  // namespace footfall::protocol
