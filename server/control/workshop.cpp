#include "control/workshop.h"

#include <fmt/core.h>

#include "config/scene_reader.h"
#include "config/surface_reader.h"
#include "control/console.h"
#include "engine/passerby.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using config::Kind;
using protocol::Address;
using protocol::make_request;

constexpr std::string_view kNone = "none";
constexpr float kLongestResponseS = 20.0F;

std::vector<protocol::Request> parameters_of(const soundscape::SceneSource& source, int number,
                                             float radius_m) {
  const soundscape::Staging& staging = source.staging;
  const std::string& sound = source.sound.empty() ? source.name : source.sound;
  return {
      make_request(Address::kSourceSound, number, sound),
      make_request(Address::kSourcePosition, number, soundscape::Path(staging.path).advance(0.0F)),
      make_request(Address::kSourceGain, number, {0.0F}),
      make_request(Address::kSourceMute, number, {0.0F}),
      make_request(Address::kSourceSpread, number, {staging.spread}),
      make_request(Address::kSourceNear, number, {engine::Source::near_m(staging, radius_m)})};
}

Delivery delivery_of(const protocol::Action& action, engine::Parcel parcel) {
  Delivery delivery;
  delivery.commands.push_back({action, std::move(parcel)});
  return delivery;
}

}  // namespace

bool Workshop::builds(const protocol::Request& request) {
  const Address address = request.address;
  return !request.is_query() && (address == Address::kScene || address == Address::kSourceSound ||
                                 address == Address::kRoom);
}

Job Workshop::plan(const protocol::Request& request) {
  if (request.address == Address::kScene) return plan_scene(request.words[0]);
  if (request.address == Address::kRoom) return plan_room(request.words[0]);
  return plan_sound(request.index, request.words[0]);
}

Workshop::SignalJob Workshop::plan_signal(const soundscape::SceneSource& source, dsp::Seed seed) {
  const dsp::Timing timing = setup_.timing;
  if (!source.file.empty()) {
    return [this, timing, file = source.file] {
      return engine::Signal{.file = streams_.open(file, timing)};
    };
  }
  if (!source.surface.empty()) {
    return [timing, seed, cadence = source.steps_per_minute,
            surface = archive_.get(Kind::kSurface, source.surface),
            shoe = archive_.get(Kind::kShoe, source.shoe)] {
      return engine::Signal{
          std::make_unique<engine::Passerby>(timing, seed, config::read_surface(surface),
                                             read_asset(shoe, config::read_shoe), cadence)};
    };
  }
  if (source.sound == kNone) return [] { return engine::Signal{}; };
  return
      [this, timing, seed, asset = archive_.get(Kind::kSound, source.sound)]() -> engine::Signal {
        const auto sound = config::read_sound(asset);
        if (const auto* file = std::get_if<std::filesystem::path>(&sound)) {
          return {.file = streams_.open(*file, timing)};
        }
        return {make_generator(std::get<soundscape::SoundRecipe>(sound), timing, seed)};
      };
}

Job Workshop::plan_scene(const std::string& name) {
  std::vector<soundscape::SceneSource> sources;
  if (name != kNone) {
    sources = config::read_scene(archive_.get(Kind::kSoundscape, name), archive_.library()).sources;
  }
  if (std::ssize(sources) >= setup_.source_count) {
    console::warn(
        fmt::format("{} has {} sources, and [soundscape] sources leaves room for the first {}",
                    protocol::printable(name), sources.size(), setup_.source_count - 1));
  }
  std::vector<SignalJob> signals;
  signals.reserve(setup_.source_count);
  for (const soundscape::SceneSource& source : sources) {
    // By name, so a scene is the same each time it is entered, whatever was played before it.
    signals.push_back(plan_signal(source, setup_.seed.child(name).child(source.name)));
  }
  const soundscape::SceneSource silent{.sound = std::string(kNone)};
  sources.resize(setup_.source_count - 1, silent);
  signals.resize(sources.size(), plan_signal(silent, {}));

  return [this, sources, signals] {
    Delivery delivery;
    const float radius_m = setup_.layout.radius_m();
    for (int index = 0; index < std::ssize(sources); ++index) {
      const int number = index + 2;
      delivery.commands.push_back(
          {{.address = Address::kScene, .index = number},
           std::make_unique<engine::Source>(setup_.timing, radius_m, signals[index](),
                                            sources[index].staging)});
      const auto parameters = parameters_of(sources[index], number, radius_m);
      delivery.implied.insert(delivery.implied.end(), parameters.begin(), parameters.end());
    }
    return delivery;
  };
}

Job Workshop::plan_sound(int number, const std::string& name) {
  return
      [this, number, signal = plan_signal({.sound = name}, setup_.seed.child(name).child(number))] {
        return delivery_of(
            {.address = Address::kSourceSound, .index = number},
            std::make_unique<engine::Source>(setup_.timing, setup_.layout.radius_m(), signal()));
      };
}

Job Workshop::plan_room(const std::string& name) {
  if (name == kNone) return [] { return delivery_of({}, std::unique_ptr<spatial::Reverb>()); };
  return [this, room = config::read_room(archive_.get(Kind::kRoom, name)),
          seed = setup_.seed.child("room")] {
    const float rate_hz = setup_.timing.sample_rate_hz;
    const int count = spatial::Reverb::response_count(setup_.layout);
    const auto* file = std::get_if<std::filesystem::path>(&room);
    const spatial::Responses responses =
        file != nullptr ? spatial::spread_responses(
                              soundscape::read_channels(*file, rate_hz, kLongestResponseS), count,
                              rate_hz, seed)
                        : generate_responses(std::get<spatial::Room>(room), count, rate_hz, seed);
    return delivery_of({},
                       std::make_unique<spatial::Reverb>(setup_.timing, setup_.layout, responses));
  };
}

}  // namespace footfall::control
