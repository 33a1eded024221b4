#pragma once

#include <nlohmann/json.hpp>

#include "protocol/geometry.h"

// For this folder's source files only, since the library's header is heavy.

namespace footfall::control {

using Json = nlohmann::json;

/// Users' text may be any bytes at all.
inline std::string to_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

inline Json to_json_point(Vec3 point) { return {point.x, point.y, point.z}; }

}  // namespace footfall::control
