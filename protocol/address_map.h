#pragma once

#include <optional>
#include <variant>

#include "protocol/request.h"

namespace footfall::protocol {

/// How one message of a tracker, whose output cannot be changed, becomes one of ours.
struct MapRule {
  std::string from;  ///< May hold the wildcards `*`, `?` and `[]`.
  /// The message's first arguments must be these, as text: an id, or a word such as "position".
  std::vector<std::string> when;
  std::string to;  ///< Its frame's prefix gives the axes.
  /// Which arguments to take, from 1. A negative one is negated. Empty takes all after `when`.
  std::vector<int> arguments;
  /// If not empty, three angles in degrees about these axes in turn become a quaternion.
  std::string euler;
  float scale = 1.0F;
};

/// Where the tracker's origin and front are in the room.
struct Alignment {
  Vec3 offset_m;
  float yaw_deg = 0.0F;
};

struct AddressMap {
  std::vector<MapRule> rules;
  std::vector<std::string> ignored;  ///< Addresses to pass over in silence.
  Alignment alignment;

  /// What the message comes to, which may be nothing; or no list at all if it is not a tracker's.
  [[nodiscard]] std::optional<std::vector<std::variant<Request, Refusal>>> apply(
      const Message& message) const;
};

}  // namespace footfall::protocol
