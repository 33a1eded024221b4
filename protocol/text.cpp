#include "protocol/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace footfall::protocol {
namespace {

constexpr std::string_view kNoBreakSpace = "\u00A0";
constexpr std::string_view kTypographicMinus = "\u2212";

bool is_blank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

void append_escaped(std::string& out, char letter) {
  const auto code = static_cast<unsigned char>(letter);
  if (letter == '\n') {
    out += "\\n";
  } else if (code < ' ' || code == 0x7F) {
    out += fmt::format("\\x{:02x}", code);
  } else {
    out += letter;
  }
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

std::optional<double> parse_number(std::string_view text) {
  std::string plain(trimmed(text));
  if (plain.starts_with(kTypographicMinus)) plain.replace(0, kTypographicMinus.size(), "-");
  if (plain.starts_with('+') && !plain.starts_with("+-")) plain.erase(0, 1);
  std::replace(plain.begin(), plain.end(), ',', '.');

  double value = 0.0;
  const char* const end = plain.data() + plain.size();
  const auto [stop, error] = std::from_chars(plain.data(), end, value);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

std::string in_quotes(std::string_view text) {
  std::string out = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') out += '\\';
    append_escaped(out, letter);
  }
  return out + '"';
}

std::string printable(std::string_view text) {
  constexpr std::size_t kLongest = 120;
  std::string out;
  for (const char letter : text) {
    const bool continues_a_character = (static_cast<unsigned char>(letter) & 0xC0U) == 0x80U;
    if (out.size() >= kLongest + (continues_a_character ? 3 : 0)) return out + "...";
    append_escaped(out, letter);
  }
  return out;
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
