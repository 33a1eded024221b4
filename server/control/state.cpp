#include "control/state.h"

#include "dsp/units.h"

namespace footfall::control {

using protocol::Address;
using protocol::make_request;
using protocol::Request;

void State::store(Request request) {
  request.frame = protocol::Frame::kRoom;
  values_.insert_or_assign({request.address, request.index}, std::move(request));
}

bool State::set(const Request& request) {
  const Request before = get(request.address, request.index);
  store(request);
  // These are each another way to say the same thing.
  if (request.address == Address::kListenerYaw) {
    store(make_request(Address::kListenerQuaternion, 0,
                       Quaternion::from_angles(dsp::radians(request.number()))));
  } else if (request.address == Address::kListenerQuaternion) {
    store(make_request(Address::kListenerYaw, 0, {dsp::degrees(request.rotation().angles().x)}));
  } else if (request.address == Address::kWalkerPosition) {
    values_.erase({Address::kCircle, request.index});
  }
  return before.numbers != request.numbers || before.words != request.words;
}

void State::mark_changed(const Request& request) {
  if (protocol::row_of(request.address).role != protocol::Role::kParameter) return;
  changed_at_[{request.address, request.index}] = ++change_count_;
}

std::vector<Request> State::changes() const {
  std::map<std::int64_t, Request> in_order;
  for (const auto& [key, when] : changed_at_) in_order.emplace(when, get(key.first, key.second));
  std::vector<Request> all;
  all.reserve(in_order.size());
  for (auto& [when, request] : in_order) all.push_back(std::move(request));
  return all;
}

Request State::get(Address address, int index) const {
  const auto found = values_.find({address, index});
  return found != values_.end() ? found->second : first_value(address, index);
}

Request State::first_value(Address address, int index) const {
  if (address == Address::kSurface) return make_request(address, index, settings_.surface);
  if (address == Address::kShoe) return make_request(address, index, settings_.shoe);
  if (address == Address::kMass) return make_request(address, index, {settings_.mass_kg});
  if (address == Address::kWalkerPosition && index == 1) {
    return make_request(address, index, on_floor(get(Address::kListenerPosition).vector()));
  }
  const protocol::Arguments& arguments = protocol::row_of(address).arguments;
  switch (arguments.type) {
    case protocol::Type::kName:
      return make_request(address, index, std::string("none"));
    case protocol::Type::kPosition:
      return make_request(address, index, Vec3{0.0F, 0.0F, arguments.fallback});
    case protocol::Type::kQuaternion:
      return make_request(address, index, Quaternion{});
    default:
      return make_request(address, index, {arguments.fallback});
  }
}

}  // namespace footfall::control
