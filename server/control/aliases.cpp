#include "control/aliases.h"

#include <fmt/core.h>

#include "protocol/input_error.h"

namespace footfall::control {

using protocol::Address;

protocol::Request as_walker(protocol::Request request) {
  if (request.index != 1) return request;
  if (request.address == Address::kSourceSound) request.address = Address::kSurface;
  if (request.address == Address::kSourcePosition) request.address = Address::kWalkerPosition;
  if (request.address == Address::kSourceGain) request.address = Address::kWalkerGain;
  if (request.address == Address::kSourceMute) request.address = Address::kWalkerMute;
  return request;
}

std::optional<float> level_above_gain_db(Address address, const engine::Calibration& calibration) {
  if (protocol::row_of(address).arguments.unit != "dB SPL") return std::nullopt;
  if (!calibration.reference_db_spl) {
    throw InputError("a level in dB SPL needs reference_db_spl in the config's [calibration]");
  }
  const float usual_db = address == Address::kFootstepsLevel    ? engine::kWalkLevelDb
                         : address == Address::kSoundscapeLevel ? engine::kSceneLevelDb
                                                                : engine::kSoundLevelDb;
  return *calibration.reference_db_spl + usual_db - engine::kSoundLevelDb;
}

protocol::Request plain_form(protocol::Request request, const engine::Calibration& calibration) {
  if (const std::optional<float> offset_db = level_above_gain_db(request.address, calibration)) {
    // In the table, each level comes just after its gain.
    request.address = static_cast<Address>(static_cast<int>(request.address) - 1);
    const protocol::Arguments& gain = protocol::row_of(request.address).arguments;
    if (!request.is_query() && request.number() - *offset_db > gain.high) {
      throw InputError(fmt::format("this rig reaches {:g} dB SPL at most", *offset_db + gain.high));
    }
    request.numbers[0] = std::max(request.number() - *offset_db, gain.low);
  }
  return as_walker(std::move(request));
}

}  // namespace footfall::control
