#include "protocol/request.h"

#include <algorithm>

#include "protocol/text.h"

namespace footfall::protocol {

Request make_request(Address address, int index, std::initializer_list<float> numbers) {
  Request request{{.address = address, .index = index, .count = static_cast<int>(numbers.size())}};
  std::copy(numbers.begin(), numbers.end(), request.numbers.begin());
  return request;
}

Request make_request(Address address, int index, std::string word) {
  Request request{{.address = address, .index = index}};
  request.words.push_back(std::move(word));
  return request;
}

Request make_request(Address address, int index, Vec3 position) {
  return make_request(address, index, {position.x, position.y, position.z});
}

Request make_request(Address address, int index, Quaternion rotation) {
  const auto [axis, w] = rotation;
  return make_request(address, index, {axis.x, axis.y, axis.z, w});
}

std::string address_of(const Request& request) {
  std::string_view pattern = row_of(request.address).pattern;
  std::string address;
  address.reserve(2 * pattern.size());
  while (!pattern.empty()) {
    const std::string_view part = take_part(pattern);
    address += '/';
    if (part == "N") {
      address += std::to_string(request.index);
    } else if (part == "FOOT") {
      address += name_of(request.foot);
    } else {
      address += part == "NAME" ? request.name : part == "PATH" ? request.path : part;
    }
  }
  return address;
}

Message to_message(Request request) {
  const Arguments& arguments = row_of(request.address).arguments;
  Message message{address_of(request), {request.words.begin(), request.words.end()}};
  const auto numbers = std::span(request.numbers).first(request.count);
  if (request.frame != Frame::kRoom) {
    message.address.insert(0, "/" + std::string(kFrameNames[static_cast<int>(request.frame)]));
    if (!numbers.empty()) from_room(request.frame, arguments.type, numbers);
  }
  for (const float number : numbers) {
    if (arguments.type == Type::kChoice) {
      message.arguments.emplace_back(std::string(arguments.choices[request.as<int>()]));
    } else if (arguments.type == Type::kSwitch || arguments.type == Type::kWhole) {
      message.arguments.emplace_back(static_cast<std::int32_t>(number));
    } else {
      message.arguments.emplace_back(number);
    }
  }
  return message;
}

}  // namespace footfall::protocol
