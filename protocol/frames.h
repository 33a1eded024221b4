#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "protocol/addresses.h"

namespace footfall::protocol {

/// A client's own axes and unit. Its name goes before any address.
enum class Frame : std::uint8_t { kRoom, kUnity, kUnreal, kYUp };

inline constexpr std::array<std::string_view, 4> kFrameNames{"room", "unity", "unreal", "yup"};

/// Converts the numbers of a position, vector, yaw or quaternion, and leaves any others alone.
/// A position of two numbers lies in the floor's plane, whichever axes those are.
void to_room(Frame frame, Type type, std::span<float> numbers);
void from_room(Frame frame, Type type, std::span<float> numbers);

}  // namespace footfall::protocol
