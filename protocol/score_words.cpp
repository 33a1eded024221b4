#include "protocol/score_words.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

struct QuotePair {
  std::string_view open;
  std::string_view close;
};

constexpr std::array<QuotePair, 4> kQuotePairs{
    {{"\"", "\""}, {"'", "'"}, {"\u201C", "\u201D"}, {"\u2018", "\u2019"}}};

/// `line` begins just after a backslash. An unknown escape stands for itself, backslash and all.
char take_escape(std::string_view& line) {
  unsigned code = 0;
  if (line.size() >= 3 && line[0] == 'x' &&
      std::from_chars(&line[1], &line[1] + 2, code, 16).ptr == &line[1] + 2) {
    line.remove_prefix(3);
    return static_cast<char>(code);
  }
  if (line.find_first_of("n\\\"'") != 0) return '\\';
  const char letter = line.front();
  line.remove_prefix(1);
  return letter == 'n' ? '\n' : letter;
}

std::string take_quoted(std::string_view& line, const QuotePair& quotes) {
  line.remove_prefix(quotes.open.size());
  std::string text;
  while (!line.starts_with(quotes.close)) {
    if (line.empty()) throw InputError("a quote is never closed");
    const char letter = line.front();
    line.remove_prefix(1);
    text += letter == '\\' ? take_escape(line) : letter;
  }
  line.remove_prefix(quotes.close.size());
  return text;
}

Argument bare_argument(std::string_view word) {
  if (const auto number = parse_number(word)) return *number;
  const std::string name = canonical_name(word);
  if (name == "true" || name == "false") return name == "true" ? 1.0 : 0.0;
  return std::string(word);
}

std::string take_address(std::string_view& line) {
  const std::string_view address = take_word(line);
  if (!address.starts_with('/')) throw InputError("expected an OSC address after the time");
  return std::string(address);
}

/// liblo does not escape quotes, so the last string runs to the last quote on the line.
std::string take_oscdump_string(std::string_view& line, bool is_last) {
  line = trimmed(line);
  const std::size_t end = is_last ? line.rfind('"') : line.find("\" ", 1);
  if (!line.starts_with('"') || end == 0 || end == std::string_view::npos) {
    throw InputError("expected a string in quotes");
  }
  std::string text(line.substr(1, end - 1));
  line.remove_prefix(end + 1);
  return text;
}

}  // namespace

std::string_view take_word(std::string_view& line) {
  line = trimmed(line);
  std::size_t size = 0;
  while (size < line.size() && line[size] != ' ' && line[size] != '\t' &&
         !line.substr(size).starts_with("\u00A0")) {
    ++size;
  }
  const std::string_view word = line.substr(0, size);
  line.remove_prefix(size);
  return word;
}

Message parse_score_message(std::string_view line) {
  Message message{take_address(line), {}};
  for (line = trimmed(line); !line.empty() && !line.starts_with('#'); line = trimmed(line)) {
    const auto* quotes =
        std::find_if(kQuotePairs.begin(), kQuotePairs.end(),
                     [&](const auto& pair) { return line.starts_with(pair.open); });
    if (quotes != kQuotePairs.end()) {
      message.arguments.emplace_back(take_quoted(line, *quotes));
      continue;
    }
    const std::string_view word = take_word(line);
    const std::size_t comment = word.find('#');
    message.arguments.push_back(bare_argument(word.substr(0, comment)));
    if (comment != std::string_view::npos) break;
  }
  return message;
}

Message parse_oscdump_message(std::string_view line) {
  Message message{take_address(line), {}};
  const std::string_view tags = take_word(line);
  for (std::size_t index = 0; index < tags.size(); ++index) {
    const char tag = tags[index];
    if (tag == 's') {
      message.arguments.emplace_back(take_oscdump_string(line, index + 1 == tags.size()));
      continue;
    }
    const std::string_view word = take_word(line);
    if (tag == 'T' || tag == 'F') {
      message.arguments.emplace_back(tag == 'T' ? 1.0 : 0.0);
    } else if (tag == 'S' && word.starts_with('\'')) {
      message.arguments.emplace_back(std::string(word.substr(1)));
    } else if (const auto number = parse_number(word)) {
      message.arguments.emplace_back(*number);
    } else if (tag != 'N' && tag != 'I') {
      throw InputError("expected a number or a string, not " + in_quotes(printable(word)));
    }
  }
  return message;
}

}  // namespace footfall::protocol
