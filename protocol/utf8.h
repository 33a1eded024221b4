#pragma once

#include <string_view>

namespace footfall::protocol {

/// The bytes in the character that `text` begins with; 0 if that is not UTF-8 (RFC 3629).
[[nodiscard]] constexpr std::size_t utf8_character_size(std::string_view text) {
  if (text.empty()) return 0;
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0x80) return 1;
  const std::size_t size = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  if (first < 0xC2 || first > 0xF4 || text.size() < size) return 0;

  // The second byte's range shuts out surrogates, overlong forms, and all beyond U+10FFFF.
  unsigned low = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
  unsigned high = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
  for (const char byte : text.substr(1, size - 1)) {
    const auto code = static_cast<unsigned char>(byte);
    if (code < low || code > high) return 0;
    low = 0x80;
    high = 0xBF;
  }
  return size;
}

[[nodiscard]] constexpr bool is_utf8(std::string_view text) {
  while (const std::size_t size = utf8_character_size(text)) text.remove_prefix(size);
  return text.empty();
}

}  // namespace footfall::protocol
