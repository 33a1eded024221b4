#include "protocol/address_map.h"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <numbers>

#include "protocol/check.h"
#include "protocol/text.h"

namespace footfall::protocol {
namespace {

constexpr float kRadiansPerDegree = std::numbers::pi_v<float> / 180.0F;

bool address_matches(const std::string& pattern, const std::string& address) {
  return address.size() <= kMaxAddressBytes &&
         fnmatch(pattern.c_str(), address.c_str(), FNM_CASEFOLD) == 0;
}

bool starts_as_wanted(const MapRule& rule, const Message& message) {
  return rule.when.size() <= message.arguments.size() &&
         std::equal(rule.when.begin(), rule.when.end(), message.arguments.begin(),
                    [](const std::string& wanted, const Argument& given) {
                      return wanted == "*" ||
                             canonical_name(wanted) == canonical_name(text_of(given));
                    });
}

std::vector<Argument> quaternion_of(const std::string& axes,
                                    const std::vector<Argument>& angles_deg) {
  Quaternion rotation;
  for (const char letter : axes) {
    const int axis = letter - 'x';
    const Vec3 about{axis == 0 ? 1.0F : 0.0F, axis == 1 ? 1.0F : 0.0F, axis == 2 ? 1.0F : 0.0F};
    const auto angle_deg = static_cast<float>(number_of(angles_deg[axis]));
    rotation = Quaternion::about(about, angle_deg * kRadiansPerDegree) * rotation;
  }
  return {rotation.axis.x, rotation.axis.y, rotation.axis.z, rotation.w};
}

Request aligned(Request request, const Alignment& alignment) {
  const Quaternion turn = Quaternion::from_angles(alignment.yaw_deg * kRadiansPerDegree);
  const Type type = row_of(request.address).arguments.type;
  if (type == Type::kYaw) request.numbers[0] += alignment.yaw_deg;
  if (type == Type::kPosition) {
    const Vec3 place = turn.rotate(request.vector()) + alignment.offset_m;
    request.numbers = {place.x, place.y, place.z};
  } else if (type == Type::kQuaternion) {
    request.numbers = make_request(request.address, 0, turn * request.rotation()).numbers;
  }
  request.frame = Frame::kRoom;
  return request;
}

std::variant<Request, Refusal> translate(const MapRule& rule, const Alignment& alignment,
                                         const Message& message) {
  std::vector<int> wanted = rule.arguments;
  for (std::size_t index = rule.when.size();
       rule.arguments.empty() && index < message.arguments.size(); ++index) {
    wanted.push_back(static_cast<int>(index) + 1);
  }
  Message ours{rule.to, {}};
  for (const int place : wanted) {
    const std::size_t index = std::abs(place) - 1;
    if (index >= message.arguments.size() ||
        std::holds_alternative<std::string>(message.arguments[index])) {
      return Refusal{message.address,
                     fmt::format("its map needs a number as argument {}", index + 1)};
    }
    ours.arguments.emplace_back(number_of(message.arguments[index]) *
                                (place < 0 ? -rule.scale : rule.scale));
  }
  if (!rule.euler.empty() && wanted.size() == 3) {
    ours.arguments = quaternion_of(rule.euler, ours.arguments);
  }

  // A tracker that has lost a marker sends zeros, which must not be moved to somewhere plausible.
  auto checked = check(ours);
  const auto* request = std::get_if<Request>(&checked);
  if (request == nullptr || request->is_query()) return checked;
  if (request->address == Address::kFootPosition && request->vector() == Vec3{}) return checked;
  // Checked again, since the offset may have taken it out of range.
  return check(to_message(aligned(*request, alignment)));
}

}  // namespace

std::optional<std::vector<std::variant<Request, Refusal>>> AddressMap::apply(
    const Message& message) const {
  std::vector<std::variant<Request, Refusal>> results;
  bool known = false;
  for (const MapRule& rule : rules) {
    if (!address_matches(rule.from, message.address)) continue;
    known = true;
    if (starts_as_wanted(rule, message)) results.push_back(translate(rule, alignment, message));
  }
  const auto ignores = [&](const std::string& pattern) {
    return address_matches(pattern, message.address);
  };
  if (!known && std::none_of(ignored.begin(), ignored.end(), ignores)) return std::nullopt;
  return results;
}

}  // namespace footfall::protocol
