#pragma once

#include <array>
#include <string>
#include <vector>

#include "protocol/addresses.h"
#include "protocol/foot.h"
#include "protocol/frames.h"
#include "protocol/geometry.h"
#include "protocol/message.h"

namespace footfall::protocol {

/// The part of a request that needs no memory of its own, and so can go to the audio thread.
struct Action {
  Address address = Address::kMarker;
  int index = 0;  ///< The address's `N`.
  /// Finite, in range and in the room's frame. A choice is its place among the names.
  std::array<float, 4> numbers{};
  int count = 0;
  Foot foot = Foot::kAny;

  friend bool operator==(const Action&, const Action&) = default;

  [[nodiscard]] float number() const noexcept { return numbers[0]; }
  [[nodiscard]] bool on() const noexcept { return numbers[0] != 0.0F; }
  [[nodiscard]] Vec3 vector() const noexcept { return {numbers[0], numbers[1], numbers[2]}; }
  [[nodiscard]] Quaternion rotation() const noexcept {
    return Quaternion{vector(), numbers[3]}.normalised();
  }
  template <typename Enum>
  [[nodiscard]] Enum as() const noexcept {
    return static_cast<Enum>(static_cast<int>(numbers[0]));
  }
};

/// A message that has been checked against the address table.
struct Request : Action {
  std::string name;                ///< The address's `NAME`.
  std::string path;                ///< The address's `PATH`.
  std::vector<std::string> words;  ///< Names, canonical, and texts.
  Frame frame = Frame::kRoom;      ///< That it came in, and is answered in.

  /// A parameter's address with no arguments.
  [[nodiscard]] bool is_query() const {
    return row_of(address).role == Role::kParameter && count == 0 && words.empty();
  }
};

[[nodiscard]] Request make_request(Address address, int index,
                                   std::initializer_list<float> numbers);
[[nodiscard]] Request make_request(Address address, int index, std::string word);
[[nodiscard]] Request make_request(Address address, int index, Vec3 position);
[[nodiscard]] Request make_request(Address address, int index, Quaternion rotation);

/// Without the frame's prefix.
[[nodiscard]] std::string address_of(const Request& request);

/// The message that `check` turns back into this request.
[[nodiscard]] Message to_message(Request request);

}  // namespace footfall::protocol
