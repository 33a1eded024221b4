#include "protocol/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "protocol/utf8.h"

namespace footfall::protocol {
namespace {

constexpr std::string_view kNoBreakSpace = "\u00A0";
constexpr std::string_view kTypographicMinus = "\u2212";

bool is_blank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

/// Moves the first character of `text` to `out`. One that is a control, or not UTF-8, is escaped.
void move_escaped(std::string_view& text, std::string& out) {
  const std::size_t size = utf8_character_size(text);
  const auto code = static_cast<unsigned char>(text[0]);
  if (code == '\n') {
    out += "\\n";
  } else if (size == 0 || code < ' ' || code == 0x7F) {
    out += fmt::format("\\x{:02x}", code);
  } else {
    out += text.substr(0, size);
  }
  text.remove_prefix(std::max<std::size_t>(size, 1));
}

std::optional<double> parse_plain_number(std::string_view text) {
  double value = 0.0;
  const auto [stop, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || stop != text.end()) return std::nullopt;
  return value;
}

}  // namespace

std::string canonical_name(std::string_view name) {
  std::string canonical(trimmed(name));
  for (char& letter : canonical) {
    if (letter == ' ' || letter == '-') letter = '_';
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  return canonical;
}

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    if (text.starts_with(kNoBreakSpace)) text.remove_prefix(kNoBreakSpace.size());
    if (text.ends_with(kNoBreakSpace)) text.remove_suffix(kNoBreakSpace.size());
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos;
       end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view take_part(std::string_view& address) {
  std::size_t end = std::min<std::size_t>(address.size(), 1);
  while (end < address.size() && address[end] != '/') ++end;
  const std::string_view part = address.substr(0, end);
  address.remove_prefix(end);
  return part.substr(std::min<std::size_t>(end, 1));
}

std::optional<double> parse_number(std::string_view text) {
  if (const std::optional<double> value = parse_plain_number(text)) return value;
  std::string plain(trimmed(text));
  if (plain.starts_with(kTypographicMinus)) plain.replace(0, kTypographicMinus.size(), "-");
  if (plain.starts_with('+') && !plain.starts_with("+-")) plain.erase(0, 1);
  std::replace(plain.begin(), plain.end(), ',', '.');
  return parse_plain_number(plain);
}

std::string in_quotes(std::string_view text) {
  std::string out = "\"";
  while (!text.empty()) {
    if (text[0] == '"' || text[0] == '\\') out += '\\';
    move_escaped(text, out);
  }
  return out + '"';
}

std::string toml_string(std::string_view text) {
  std::string out = "\"";
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    if (letter == '"' || letter == '\\') out += '\\';
    out += code < ' ' || code == 0x7F ? fmt::format("\\u{:04x}", code) : std::string(1, letter);
  }
  return out + '"';
}

std::string printable(std::string_view text) {
  constexpr std::size_t kLongest = 120;
  std::string out;
  while (!text.empty() && out.size() < kLongest) move_escaped(text, out);
  return text.empty() ? out : out + "...";
}

std::string one_of(std::span<const std::string_view> names) {
  std::string list;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (index > 0) list += index + 1 == names.size() ? " or " : ", ";
    list += names[index];
  }
  return list;
}

std::string one_of(std::span<const std::string> names) {
  return one_of(std::vector<std::string_view>(names.begin(), names.end()));
}

}  // namespace footfall::protocol
