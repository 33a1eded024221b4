#include "control/adm_bridge.h"

#include <algorithm>

#include "control/aliases.h"
#include "dsp/units.h"

namespace footfall::control {
namespace {

using protocol::Address;
using protocol::make_request;
using protocol::Request;

/// Which of the three coordinates an address carries.
struct Coordinates {
  bool polar;
  int first;
  int count;
};

Coordinates coordinates_of(Address address) {
  const auto from = [&](Address base) {
    return static_cast<int>(address) - static_cast<int>(base);
  };
  if (address < Address::kAdmPolar) return {true, from(Address::kAdmAzimuth), 1};
  if (address == Address::kAdmPolar) return {true, 0, 3};
  if (address < Address::kAdmXy) return {false, from(Address::kAdmX), 1};
  return {false, 0, address == Address::kAdmXy ? 2 : 3};
}

std::array<float, 3> polar_of(Vec3 point) {
  return {dsp::degrees(azimuth_rad(point)) + 0.0F, dsp::degrees(elevation_rad(point)),
          std::min(length(point), 1.0F)};
}

std::array<float, 3> cartesian_of(Vec3 point) {
  return {std::clamp(point.x, -1.0F, 1.0F), std::clamp(point.y, -1.0F, 1.0F),
          std::clamp(point.z, -1.0F, 1.0F)};
}

}  // namespace

Request AdmBridge::source(Address address, int number) const {
  const Request meant = as_walker(Request{{.address = address, .index = number}});
  return state_.get(meant.address, meant.index);
}

AdmBridge::Object& AdmBridge::object(int number) {
  const Vec3 position = source(Address::kSourcePosition, number).vector();
  Object& object = objects_.try_emplace(number, Object{range_m_}).first->second;
  if (object.placed_at == position) return object;
  const Vec3 point = (position - spatial::kCentre) * (1.0F / object.range_m);
  if (length(on_floor(point)) > 0.0F) object.polar = polar_of(point);
  object.cartesian = cartesian_of(point);
  object.placed_at = position;
  return object;
}

Request AdmBridge::move(const Request& request) {
  Object& moved = object(request.index);
  Coordinates given{false, 0, 0};
  if (request.address == Address::kAdmRange) {
    moved.range_m = request.number();
  } else {
    given = coordinates_of(request.address);
  }
  std::copy_n(request.numbers.begin(), given.count,
              (given.polar ? moved.polar : moved.cartesian).begin() + given.first);

  Vec3 point{moved.cartesian[0], moved.cartesian[1], moved.cartesian[2]};
  if (given.polar) {
    auto& [azimuth_deg, elevation_deg, distance] = moved.polar;
    elevation_deg = std::clamp(elevation_deg, -90.0F, 90.0F);
    distance = std::clamp(distance, 0.0F, 1.0F);
    point = direction(dsp::radians(azimuth_deg), dsp::radians(elevation_deg)) * distance;
    moved.cartesian = cartesian_of(point);
  } else if (given.count > 0) {
    moved.polar = polar_of(point);
  }
  moved.placed_at = spatial::kCentre + point * moved.range_m;
  return make_request(Address::kSourcePosition, request.index, *moved.placed_at);
}

std::optional<Request> AdmBridge::translate(const Request& request) {
  const int number = request.index;
  switch (request.address) {
    case Address::kAdmWidth:
      return make_request(Address::kSourceSpread, number, {request.number()});
    case Address::kAdmGain:
      return make_request(Address::kSourceGain, number, {dsp::db_from_gain(request.number())});
    case Address::kAdmReference:
      return make_request(Address::kSourceNear, number,
                          {request.number() * object(number).range_m});
    case Address::kAdmMute:
      return make_request(Address::kSourceMute, number, {request.number()});
    case Address::kAdmName:
      object(number).name = request.words[0].substr(0, 128);
      return std::nullopt;
    case Address::kAdmListenerXyz:
      return make_request(Address::kListenerPosition, 0,
                          spatial::kCentre + request.vector() * range_m_);
    case Address::kAdmListenerAngles: {
      const Vec3 angles = request.vector() * dsp::radians(1.0F);
      return make_request(Address::kListenerQuaternion, 0,
                          Quaternion::from_angles(angles.x, angles.y, angles.z));
    }
    case Address::kAdmScene:
      return make_request(Address::kScene, 0, request.words[0]);
    default:
      return move(request);
  }
}

Request AdmBridge::answer(const Request& query) {
  const int number = query.index;
  const auto with = [&](auto value) { return make_request(query.address, number, value); };
  const auto with_number = [&](float value) {
    return make_request(query.address, number, {value});
  };
  switch (query.address) {
    case Address::kAdmWidth:
      return with_number(source(Address::kSourceSpread, number).number());
    case Address::kAdmGain:
      return with_number(dsp::gain_from_db(source(Address::kSourceGain, number).number()));
    case Address::kAdmReference: {
      const float near_m = source(Address::kSourceNear, number).number();
      return with_number(std::min(near_m / object(number).range_m, 1.0F));
    }
    case Address::kAdmRange:
      return with_number(object(number).range_m);
    case Address::kAdmMute:
      return with_number(source(Address::kSourceMute, number).number());
    case Address::kAdmName:
      return with(object(number).name);
    case Address::kAdmListenerXyz:
      return with((state_.get(Address::kListenerPosition).vector() - spatial::kCentre) *
                  (1.0F / range_m_));
    case Address::kAdmListenerAngles:
      return with(state_.get(Address::kListenerQuaternion).rotation().angles() *
                  dsp::degrees(1.0F));
    case Address::kAdmScene:
      return with(state_.get(Address::kScene).words[0]);
    default: {
      const Coordinates wanted = coordinates_of(query.address);
      Request reply = query;
      reply.count = wanted.count;
      std::copy_n(
          (wanted.polar ? object(number).polar : object(number).cartesian).begin() + wanted.first,
          wanted.count, reply.numbers.begin());
      return reply;
    }
  }
}

}  // namespace footfall::control
