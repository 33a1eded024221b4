#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace footfall::protocol {

// clang-format off
/// One for each row of the table, in its order.
enum class Address : std::uint8_t {
  kGrf, kForce, kHeel, kToe, kFootPosition, kAccel, kSlide, kStep, kDown, kUp,
  kWalkerPosition, kSurface, kShoe, kMass, kWalkerGain, kWalkerMute, kWalk, kStyle,
  kCalibrate, kCircle,
  kTileForce,
  kListenerPosition, kListenerYaw, kListenerQuaternion,
  kFootstepsMode, kFootstepsGain, kFootstepsLevel, kFootstepsDelay,
  kDistractorMode, kDistractorGain, kFreeze,
  kSurfaceParameter,
  kScene, kSoundscapeMode, kSoundscapeGain, kSoundscapeLevel,
  kSourceSound, kSourcePosition, kSourceGain, kSourceLevel, kSourceMute, kSourceSpread, kSourceNear,
  kRoom, kReverbGain,
  kMasterGain, kMasterMute, kCrossover, kSpeakerTest, kSpeakerGain, kSpeakerDelay,
  kMarker, kPing, kStatus, kSubscribe, kUnsubscribe,
  kExperimentStart, kExperimentNext, kExperimentAnswer, kExperimentStop,
  kPageDescribe, kPageListen, kPageParameters, kPageSave,
  kAdmAzimuth, kAdmElevation, kAdmDistance, kAdmPolar, kAdmX, kAdmY, kAdmZ, kAdmXy, kAdmXyz,
  kAdmWidth, kAdmGain, kAdmReference, kAdmRange, kAdmMute, kAdmName,
  kAdmListenerXyz, kAdmListenerAngles, kAdmScene,
  kDefine, kEnd,
};
// clang-format on

// The choices of the addresses that have them, in the order of their names.
enum class FootstepsMode { kStatic, kCoherent, kIncoherent };
enum class DistractorMode { kOff, kStatic, kDynamic };
enum class SoundscapeMode { kStatic, kDynamic, kInteractive };

enum class Role : std::uint8_t {
  kStream,     ///< Sent again and again by a sensor.
  kEvent,      ///< Happens once.
  kParameter,  ///< Stays until it is changed, and can be asked for.
  kService,    ///< Concerns the sender, not the sound.
  kScoreOnly,  ///< May name a file, so it is never taken from the network.
};

enum class Type : std::uint8_t {
  kNumbers,
  kSwitch,
  kWhole,
  kPosition,  ///< Like the next three, it depends on the frame of reference.
  kVector,
  kYaw,
  kQuaternion,
  kChoice,
  kName,
  kText,
  kAnything,  ///< Numbers or a word: a recipe's reader does the checking.
};

struct Arguments {
  Type type = Type::kNumbers;
  int fewest = 1;
  int most = 1;
  float low = 0.0F;
  float high = 1.0F;
  /// A value this far outside the range is brought into it. One that is farther is refused.
  float slack = 0.0F;
  /// A parameter's first value, a missing argument, or the height of a position that has none.
  float fallback = 0.0F;
  std::string_view unit;
  std::span<const std::string_view> choices;
};

struct AddressRow {
  Address address;
  /// `N` is a number from 1, `FOOT` a foot, `NAME` any name, and `PATH` all that is left.
  std::string_view pattern;
  Role role;
  Arguments arguments;
  std::string_view meaning;
};

/// Every address that Footfall takes. Checking, logging and the reference page all come from it.
[[nodiscard]] std::span<const AddressRow> address_table();

[[nodiscard]] inline const AddressRow& row_of(Address address) {
  return address_table()[static_cast<std::size_t>(address)];
}

}  // namespace footfall::protocol
