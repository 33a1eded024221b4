#pragma once

#include <memory>
#include <variant>

#include "engine/placed_walker.h"
#include "engine/source.h"
#include "spatial/reverb.h"

namespace footfall::engine {

/// Memory on its way to the audio thread, or on its way back to be freed.
using Parcel = std::variant<std::monostate, std::unique_ptr<PlacedWalker>,
                            std::unique_ptr<footsteps::Surface>, std::unique_ptr<footsteps::Shoe>,
                            std::unique_ptr<Source>, std::unique_ptr<spatial::Reverb>>;

/// A parcel is installed at the action's index; with none, the action is carried out. Where a
/// message has a name, the action has the number of its slot.
struct Command {
  protocol::Action action;
  Parcel parcel;
  std::int64_t frame = 0;
};

/// A foot has landed or lifted, or something has happened to the ice.
struct Event {
  enum class Kind : std::uint8_t { kContact, kCrack, kFrozen };

  std::int64_t frame = 0;
  int walker = 0;  ///< From 1; 0 is the distractor.
  Foot foot = Foot::kLeft;
  bool down = false;
  float strength = 0.0F;
  Vec3 position;
  Kind kind = Kind::kContact;
  Vec3 end;  ///< Of a crack's segment, which starts at `position`.
};

}  // namespace footfall::engine
