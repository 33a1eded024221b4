#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <string_view>

namespace FootfallCore {

/// Writes one OSC bundle into a fixed buffer. A message that would not fit is left out.
class Bundle {
 public:
  Bundle() {
    WriteText("#bundle");
    WriteWord(0);
    WriteWord(1);  // The timetag that means "at once".
  }

  /// Up to four numbers.
  void Add(std::string_view Address, std::initializer_list<float> Numbers) {
    if (!Begin(Address, std::string_view(",ffff").substr(0, 1 + Numbers.size()),
               4 * Numbers.size())) {
      return;
    }
    for (const float Number : Numbers) {
      std::uint32_t Bits = 0;
      std::memcpy(&Bits, &Number, sizeof Bits);
      WriteWord(Bits);
    }
  }

  void AddText(std::string_view Address, std::string_view Text) {
    if (Begin(Address, ",s", Padded(Text))) WriteText(Text);
  }

  /// Empties the bundle and returns what it was, if it held a message. That lasts until the next.
  std::string_view Take() {
    const std::string_view Packet(Bytes.data(), Size > HeaderBytes ? Size : 0);
    Size = HeaderBytes;
    return Packet;
  }

 private:
  static constexpr std::size_t HeaderBytes = 16;

  static std::size_t Padded(std::string_view Text) { return (Text.size() / 4 + 1) * 4; }

  bool Begin(std::string_view Address, std::string_view Tags, std::size_t ArgumentBytes) {
    const std::size_t MessageBytes = Padded(Address) + Padded(Tags) + ArgumentBytes;
    if (Size + 4 + MessageBytes > Bytes.size()) return false;
    WriteWord(static_cast<std::uint32_t>(MessageBytes));
    WriteText(Address);
    WriteText(Tags);
    return true;
  }

  void WriteText(std::string_view Text) {
    for (std::size_t At = 0; At < Padded(Text); ++At) {
      Bytes[Size++] = At < Text.size() ? Text[At] : '\0';
    }
  }

  void WriteWord(std::uint32_t Word) {
    for (const unsigned Shift : {24U, 16U, 8U, 0U}) {
      Bytes[Size++] = static_cast<char>(Word >> Shift);
    }
  }

  std::array<char, 1400> Bytes{};
  std::size_t Size = 0;
};

}  // namespace FootfallCore
