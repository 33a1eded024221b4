#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace footfall::protocol {

/// OSC puts this before each element of a bundle, and before each packet of a stream.
inline constexpr std::size_t kSizeBytes = 4;

inline std::uint32_t read_size(std::string_view bytes) {
  std::uint32_t size = 0;
  for (const char byte : bytes.substr(0, kSizeBytes)) {
    size = size << 8U | static_cast<unsigned char>(byte);
  }
  return size;
}

inline std::string with_size(std::string_view bytes) {
  std::string out;
  for (const unsigned shift : {24U, 16U, 8U, 0U}) out += static_cast<char>(bytes.size() >> shift);
  return out.append(bytes);
}

}  // namespace footfall::protocol
