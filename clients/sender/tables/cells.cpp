#include "sender/tables/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "protocol/text.h"

namespace footfall::sender {
namespace {

constexpr std::string_view kDigits = "0123456789";

std::string_view unquoted(std::string_view cell) {
  cell = protocol::trimmed(cell);
  if (cell.starts_with("=\"")) cell.remove_prefix(1);
  if (cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'')) {
    cell = protocol::trimmed(cell.substr(1, cell.size() - 2));
  }
  return cell;
}

/// Drops each `mark` that has a digit before it and exactly three after.
void ungroup(std::string& number, std::string_view mark) {
  for (std::size_t at = number.find(mark, 1); at != std::string::npos;
       at = number.find(mark, at + 1)) {
    const std::size_t after = at + mark.size();
    const std::size_t end = std::min(number.find_first_not_of(kDigits, after), number.size());
    if (end - after == 3 && kDigits.find(number[at - 1]) != std::string_view::npos) {
      number.erase(at, mark.size());
    }
  }
}

/// "1:02.5", "13:01:02.5" or "2024-05-06T13:01:02.5Z".
std::optional<double> parse_time_of_day(std::string_view cell) {
  if (cell.ends_with('Z')) cell.remove_suffix(1);
  const std::size_t date_end = cell.find_last_of("T ", cell.find(':'));
  if (date_end != std::string_view::npos) {
    if (kDigits.find(cell[0]) == std::string_view::npos) return std::nullopt;
    cell.remove_prefix(date_end + 1);
  }
  double seconds = 0.0;
  for (const std::string_view part : protocol::split(cell.substr(0, cell.find('+')), ':')) {
    const std::optional<double> value = protocol::parse_number(part);
    if (!value) return std::nullopt;
    seconds = 60.0 * seconds + *value;
  }
  return std::isfinite(seconds) ? std::optional(seconds) : std::nullopt;
}

}  // namespace

std::vector<std::string_view> split_cells(std::string_view line, char separator) {
  const bool on_blanks = separator == ' ';
  std::vector<std::string_view> cells;
  std::size_t start = 0;
  bool quoted = false;
  for (std::size_t at = 0; at <= line.size() && cells.size() <= kMaxColumns; ++at) {
    if (at < line.size()) {
      if (line[at] == '"') quoted = !quoted;
      if (quoted || !(line[at] == separator || (on_blanks && line[at] == '\t'))) continue;
    }
    if (!on_blanks || at > start) cells.push_back(unquoted(line.substr(start, at - start)));
    if (cells.size() > kMaxColumns && cells.back().empty()) cells.pop_back();
    start = at + 1;
  }
  return cells;
}

std::vector<std::string_view> join_phrases(std::span<const std::string_view> words,
                                           std::size_t count) {
  for (const bool units_only : {true, false}) {
    std::vector<std::string_view> phrases;
    for (const std::string_view word : words) {
      const bool continues =
          !phrases.empty() &&
          (units_only ? word.find_first_of("([") == 0 : word.begin() - phrases.back().end() == 1);
      if (continues) {
        phrases.back() = {phrases.back().begin(), word.end()};
      } else {
        phrases.push_back(word);
      }
    }
    if (phrases.size() == count) return phrases;
  }
  return {};
}

char find_separator(std::span<const std::string_view> lines) {
  constexpr std::size_t kLinesTried = 60;
  const std::size_t stride = lines.size() / kLinesTried + 1;
  char best = '\t';
  double best_score = 0.0;
  // A comma may be a decimal mark and a space may be padding, so they must do better to win.
  for (const auto& [separator, weight] : std::array<std::pair<char, double>, 5>{
           {{'\t', 1.0}, {';', 1.0}, {'|', 1.0}, {',', 0.9}, {' ', 0.8}}}) {
    double score = 0.0;
    for (std::size_t index = 0; index < lines.size(); index += stride) {
      const std::vector<std::string_view> cells = split_cells(lines[index], separator);
      if (cells.size() < 2) continue;
      const auto numbers = std::count_if(cells.begin(), cells.end(), is_number);
      const auto filled = cells.size() - std::count_if(cells.begin(), cells.end(), is_missing);
      if (numbers > 0) score += weight * static_cast<double>(numbers) / filled;
    }
    if (score > best_score) {
      best = separator;
      best_score = score;
    }
  }
  return best;
}

bool is_missing(std::string_view cell) {
  constexpr std::array<std::string_view, 11> kWords{"",     "_",    "nan",  "_nan", "na",    "n/a",
                                                    "#n/a", "null", "none", "?",    "\u2014"};
  return cell.size() <= 4 &&
         std::find(kWords.begin(), kWords.end(), protocol::canonical_name(cell)) != kWords.end();
}

std::optional<char> decimal_mark_of(std::string_view cell) {
  const std::size_t last = cell.find_last_of(".,");
  if (last == std::string_view::npos) return std::nullopt;
  const char mark = cell[last];
  const std::size_t first = cell.find_first_of(".,");
  if (first != last) return cell[first] != mark ? mark : mark == '.' ? ',' : '.';

  const std::size_t start = std::min(cell.find_first_of(kDigits), last);
  const bool could_group =
      cell.size() - last == 4 && last - start >= 1 && last - start <= 3 && cell[start] != '0';
  return could_group ? std::nullopt : std::optional(mark);
}

std::optional<double> parse_cell(std::string_view cell, char decimal_mark) {
  constexpr std::size_t kLongestNumber = 100;
  if (cell.size() > kLongestNumber) return std::nullopt;
  if (cell.find(':') != std::string_view::npos) return parse_time_of_day(cell);
  std::string number(cell.substr(cell.starts_with('\'') ? 1 : 0));
  if (number.starts_with('(') && number.ends_with(')')) {
    number = '-' + number.substr(1, number.size() - 2);
  }
  const bool plain =
      number.find_first_not_of(decimal_mark == ',' ? "0123456789-," : "0123456789-.") ==
      std::string::npos;
  if (!plain) {
    ungroup(number, decimal_mark_of(cell).value_or(decimal_mark) == ',' ? "." : ",");
    for (const char* mark : {"'", "\u2019", "\u00A0", "\u202F", " "}) ungroup(number, mark);
  }
  const std::optional<double> value = protocol::parse_number(number);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

bool is_number(std::string_view cell) {
  return parse_cell(cell, decimal_mark_of(cell).value_or('.')).has_value();
}

}  // namespace footfall::sender
