#include "protocol/encoding.h"

#include <iconv.h>

#include <array>
#include <cstdint>
#include <optional>

#include "protocol/utf8.h"

namespace footfall::protocol {
namespace {

std::optional<std::string> to_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  if (unread != 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

/// Our files begin in ASCII, so without a mark the zero bytes give a wide encoding away.
const char* wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.size() < 2) return nullptr;
  const auto zeros_at = [&](std::size_t at) { return bytes.substr(at).starts_with("\0\0"sv); };
  if (zeros_at(0)) return "UTF-32BE";
  if (zeros_at(2)) return "UTF-32LE";
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return "UTF-16BE";
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return "UTF-16LE";
  return nullptr;
}

const std::string& from_windows_1252(char byte) {
  static const std::array<std::string, 256> characters = [] {
    std::array<std::string, 256> all;
    for (std::size_t code = 0; code < all.size(); ++code) {
      std::string one(1, static_cast<char>(code));
      all[code] = to_utf8(one, "WINDOWS-1252").value_or("\uFFFD");
    }
    return all;
  }();
  return characters[static_cast<unsigned char>(byte)];
}

/// Byte by byte, so that a name pasted into a UTF-8 file does not spoil the rest of it.
std::string with_strays_decoded(std::string bytes) {
  const std::string_view all = bytes;
  std::string text;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < all.size();) {
    const std::size_t size = utf8_character_size(all.substr(at));
    at += size;
    if (size > 0) continue;
    text.append(all.substr(copied, at - copied)).append(from_windows_1252(all[at]));
    copied = ++at;
  }
  if (copied == 0) return bytes;
  return text.append(all.substr(copied));
}

void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    // Text that went through Windows twice ends its lines with CR CR LF.
    const std::string_view rest = std::string_view(text).substr(at);
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[kept++] = rest[0] == '\r' ? '\n' : rest[0];
  }
  text.resize(kept);
}

}  // namespace

std::string decode_text(std::string bytes) {
  const char* const encoding = wide_encoding(bytes);
  std::optional<std::string> wide = encoding != nullptr ? to_utf8(bytes, encoding) : std::nullopt;
  std::string text = wide ? std::move(*wide) : with_strays_decoded(std::move(bytes));

  constexpr std::string_view kByteOrderMark = "\uFEFF";
  std::string_view unmarked = text;
  while (unmarked.starts_with(kByteOrderMark)) unmarked.remove_prefix(kByteOrderMark.size());
  text.erase(0, text.size() - unmarked.size());
  constexpr char kDosEndOfFile = '\x1A';
  if (text.ends_with(kDosEndOfFile)) text.pop_back();
  unify_line_ends(text);
  return text;
}

}  // namespace footfall::protocol
