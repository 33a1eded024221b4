#include "protocol/text_file.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <optional>

#include "protocol/input_error.h"

namespace footfall::protocol {
namespace {

constexpr std::size_t kLargestFileBytes = std::size_t{1} << 31U;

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

void unify_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\r') {
      text[kept++] = text[at];
      continue;
    }
    // Text that went through Windows twice ends its lines with CR CR LF.
    const std::size_t after = text.find_first_not_of('\r', at);
    if (after != std::string::npos && after - at <= 2 && text[after] == '\n') at = after;
    text[kept++] = '\n';
  }
  text.resize(kept);
}

}  // namespace

std::string read_bytes(const std::filesystem::path& file) {
  std::error_code ignored;
  if (std::filesystem::is_directory(file, ignored)) throw InputError(file, 0, "is a folder");
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw InputError(file, 0, std::string("cannot be read: ") + std::strerror(errno));

  const auto refuse_above_limit = [&](std::uintmax_t size) {
    if (size > kLargestFileBytes) throw InputError(file, 0, "is larger than the limit of 2 GiB");
  };
  if (is_regular_file(file, ignored)) refuse_above_limit(file_size(file, ignored));
  std::string bytes;
  std::array<char, 1U << 16U> chunk{};
  while (stream.read(chunk.data(), chunk.size()).gcount() > 0) {
    bytes.append(chunk.data(), stream.gcount());
    refuse_above_limit(bytes.size());
  }
  return bytes;
}

std::string decode_text(std::string bytes) {
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80U; };
  std::optional<std::string> text;
  if (const char* encoding = wide_encoding(bytes)) {
    text = to_utf8(bytes, encoding);
  } else if (!std::all_of(bytes.begin(), bytes.end(), is_ascii)) {
    for (const char* narrow : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
      if (!text) text = to_utf8(bytes, narrow);
    }
  }
  if (text) bytes = std::move(*text);

  constexpr std::string_view kByteOrderMark = "\uFEFF";
  while (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  constexpr char kDosEndOfFile = '\x1A';
  if (bytes.ends_with(kDosEndOfFile)) bytes.pop_back();
  unify_line_ends(bytes);
  return bytes;
}

std::string read_text(const std::filesystem::path& file) {
  std::string text = decode_text(read_bytes(file));
  if (text.find('\0') != std::string::npos) throw InputError(file, 0, "is not a text file");
  return text;
}

}  // namespace footfall::protocol
