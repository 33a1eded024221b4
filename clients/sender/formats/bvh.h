#pragma once

#include <string>
#include <string_view>

#include "sender/recording.h"

namespace footfall::sender {

inline constexpr std::size_t kMaxJoints = 1024;

[[nodiscard]] bool looks_like_bvh(std::string_view text);

/// The paths of a Biovision skeleton's feet. Throws InputError.
[[nodiscard]] Recording read_bvh(std::string_view text, const std::string& file);

}  // namespace footfall::sender
