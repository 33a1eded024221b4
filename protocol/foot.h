#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace footfall {

/// `kAny` is for a sensor that cannot tell: the feet then alternate.
enum class Foot : std::uint8_t { kLeft, kRight, kAny };

inline constexpr std::array<std::string_view, 3> kFootNames{"left", "right", "any"};
inline constexpr std::array kBothFeet{Foot::kLeft, Foot::kRight};

constexpr std::size_t index_of(Foot foot) { return static_cast<std::size_t>(foot); }
constexpr std::string_view name_of(Foot foot) { return kFootNames[index_of(foot)]; }

}  // namespace footfall
