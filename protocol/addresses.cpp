#include "protocol/addresses.h"

#include <array>
#include <limits>

#include "protocol/geometry.h"

namespace footfall::protocol {
namespace {

using enum Address;
using enum Role;
using Names = std::string_view[];

constexpr Names kFootstepsModes{"static", "coherent", "incoherent"};
constexpr Names kDistractorModes{"off", "static", "dynamic"};
constexpr Names kSoundscapeModes{"static", "dynamic", "interactive"};
constexpr Names kStyles{"auto", "walk", "run", "tiptoe", "jump"};

constexpr Arguments number(float low, float high, float fallback, std::string_view unit = {}) {
  return {.low = low, .high = high, .fallback = fallback, .unit = unit};
}
constexpr Arguments gain(float fallback_db) { return number(-120, 24, fallback_db, "dB"); }
constexpr Arguments position(int fewest, float height_m) {
  return {Type::kPosition, fewest, 3, -1000, 1000, 0, height_m, "m"};
}
constexpr Arguments choice(std::span<const std::string_view> names, float fallback) {
  return {.type = Type::kChoice, .fallback = fallback, .choices = names};
}
/// ADM-OSC asks a receiver to clamp whatever is out of range.
constexpr Arguments clamped(int count, float low, float high, std::string_view unit = {}) {
  return {Type::kNumbers, count, count, low, high, std::numeric_limits<float>::max(), 0, unit};
}

constexpr Arguments kNone{.fewest = 0, .most = 0};
constexpr Arguments kOneName{Type::kName};
constexpr Arguments kOnOff{Type::kSwitch};
constexpr Arguments kStrength{.fewest = 0, .slack = 1, .fallback = 0.7F};
constexpr Arguments kAnyUnit = number(-1e10F, 1e10F, 0);
constexpr Arguments kLevel = number(0, 110, 0, "dB SPL");
constexpr Arguments kPort{Type::kWhole, 0, 1, 1, 65535};

// clang-format off
constexpr AddressRow kRows[] = {
  {kGrf, "/walker/N/FOOT/grf", kStream, {.slack = 3},
   "Ground reaction force, already normalised. An ordinary step peaks at 0.7."},
  {kForce, "/walker/N/FOOT/force", kStream, number(-1e5F, 1e5F, 0, "N"),
   "Raw vertical force. Its baseline and range are learnt."},
  {kHeel, "/walker/N/FOOT/heel", kStream, kAnyUnit, "A shoe's heel sensor, in any unit."},
  {kToe, "/walker/N/FOOT/toe", kStream, kAnyUnit, "A shoe's toe sensor."},
  {kFootPosition, "/walker/N/FOOT/position", kStream, position(3, 0),
   "A marker or tracker on the foot. It gives the contacts where no force arrives."},
  {kAccel, "/walker/N/FOOT/accel", kStream, {Type::kVector, 3, 3, -5000, 5000, 0, 0, "m/s²"},
   "An accelerometer on the foot or the body."},
  {kSlide, "/walker/N/FOOT/slide", kStream, number(-20, 20, 0, "m/s"),
   "The foot scrapes along the ground."},
  {kStep, "/walker/N/FOOT/step", kEvent, kStrength,
   "One whole step, heel to toe. A strength of 0 does nothing."},
  {kDown, "/walker/N/FOOT/down", kEvent, kStrength, "The foot lands, and stays down."},
  {kUp, "/walker/N/FOOT/up", kEvent, kStrength, "The foot lifts."},
  {kWalkerPosition, "/walker/N/position", kParameter, position(2, 0),
   "Where the walker is. Walker 1 stands at the listener until it has a position."},
  {kSurface, "/walker/N/surface", kParameter, kOneName, "The ground, from each foot's next contact."},
  {kShoe, "/walker/N/shoe", kParameter, kOneName, "The shoe, from each foot's next contact."},
  {kMass, "/walker/N/mass", kParameter, number(5, 400, 75, "kg"), "The walker's mass."},
  {kWalkerGain, "/walker/N/gain", kParameter, gain(0), "This walker's gain."},
  {kWalkerMute, "/walker/N/mute", kParameter, kOnOff, "Silences this walker."},
  {kWalk, "/walker/N/walk", kParameter, number(0, 400, 0, "steps a minute"),
   "Walks by itself. 0 stops."},
  {kStyle, "/walker/N/style", kParameter, choice(kStyles, 0),
   "How `walk`, `step` and `down` land. `auto` runs at a runner's cadence."},
  {kCalibrate, "/walker/N/calibrate", kEvent, kNone,
   "Learns its sensors afresh. The feet should be off them, or take a few steps."},
  {kCircle, "/walker/N/circle", kParameter, number(0, 100, 0, "m"),
   "Its steps carry it round the centre at this radius. 0, or a position, stops that."},
  {kTileForce, "/tile/N/force", kStream, {Type::kNumbers, 1, 4, -1e5F, 1e5F, 0, 0, "N"},
   "A floor tile's total force, or that of each of its four corners."},

  {kListenerPosition, "/listener/position", kParameter, position(2, kEarHeightM), "The head."},
  {kListenerYaw, "/listener/yaw", kParameter, {Type::kYaw, 1, 1, -1e5F, 1e5F, 0, 0, "degrees"},
   "Where the head faces."},
  {kListenerQuaternion, "/listener/quaternion", kParameter, {Type::kQuaternion, 4, 4, -2, 2},
   "The head's whole rotation."},

  {kFootstepsMode, "/footsteps/mode", kParameter, choice(kFootstepsModes, 1),
   "Equal from all speakers; at the walker; mirrored through the centre."},
  {kFootstepsGain, "/footsteps/gain", kParameter, gain(0), "All walkers, and the distractor."},
  {kFootstepsLevel, "/footsteps/level", kParameter, kLevel,
   "The same gain, as the level of an ordinary walk on gravel."},
  {kFootstepsDelay, "/footsteps/delay", kParameter, number(0, 2, 0, "s"),
   "Holds back the sound of walker 1's steps."},
  {kDistractorMode, "/distractor/mode", kParameter, choice(kDistractorModes, 0),
   "A phantom walker: none; equal from all speakers; on a triangle."},
  {kDistractorGain, "/distractor/gain", kParameter, gain(-6), "Its gain against the other walkers."},
  {kFreeze, "/ice/freeze", kEvent, {Type::kNumbers, 0, 0}, "Makes the ice whole again."},
  {kSurfaceParameter, "/surface/NAME/PATH", kParameter, {Type::kAnything, 1, 2, -1e15F, 1e15F},
   "Any value of a surface's recipe, such as `/surface/gravel/stones/gain_db`."},

  {kScene, "/soundscape/scene", kParameter, kOneName,
   "A scene, or `none`. `coherent` and `incoherent` choose by walker 1's surface."},
  {kSoundscapeMode, "/soundscape/mode", kParameter, choice(kSoundscapeModes, 2),
   "No localisation; sources move; they also follow and react to the listener."},
  {kSoundscapeGain, "/soundscape/gain", kParameter, gain(0), "Every source but the feet."},
  {kSoundscapeLevel, "/soundscape/level", kParameter, kLevel,
   "The same gain, as the level of a built-in scene."},
  {kSourceSound, "/source/N/sound", kParameter, kOneName,
   "What it plays, or `none`. Source 1 is walker 1's feet, and takes a surface."},
  {kSourcePosition, "/source/N/position", kParameter, position(2, kEarHeightM),
   "Where it is. This takes it off its path."},
  {kSourceGain, "/source/N/gain", kParameter, gain(0), "This source's gain."},
  {kSourceLevel, "/source/N/level", kParameter, kLevel,
   "The same gain, as the level of a built-in sound close by."},
  {kSourceMute, "/source/N/mute", kParameter, kOnOff, "Silences this source."},
  {kSourceSpread, "/source/N/spread", kParameter, number(0, 1, 0), "From a point to all round."},
  {kSourceNear, "/source/N/near", kParameter, number(0, 1000, 0, "m"),
   "Beyond this distance it fades as 1/r. It is never less than the array's radius."},

  {kRoom, "/reverb/room", kParameter, kOneName, "A room, or `none`."},
  {kReverbGain, "/reverb/gain", kParameter, gain(-12),
   "At 0 dB the reverberation has as much energy as the direct sound."},
  {kMasterGain, "/master/gain", kParameter, gain(0), "Every output."},
  {kMasterMute, "/master/mute", kParameter, kOnOff, "Silences every output."},
  {kCrossover, "/shoes/crossover", kParameter, number(40, 2000, 200, "Hz"),
   "Where the shoes' low band ends."},
  {kSpeakerTest, "/speaker/N/test", kEvent, {Type::kSwitch, 0},
   "Pink noise on output channel N: on (for two minutes at most), off, or for one second with no argument."},
  {kSpeakerGain, "/speaker/N/gain", kParameter, gain(0), "Trims output channel N."},
  {kSpeakerDelay, "/speaker/N/delay", kParameter, number(0, 0.1F, 0, "s"),
   "Delays it, beyond what its distance asks for."},

  {kMarker, "/marker", kEvent, {Type::kText, 1, 16}, "A note in the log."},
  {kPing, "/ping", kService, {Type::kText, 0, 16}, "Answered by `/pong`."},
  {kStatus, "/status", kService, kNone, "Answered by the `/status/...` messages."},
  {kSubscribe, "/subscribe", kService, kPort,
   "Replies, events and changes go to this port of the sender, or to its own."},
  {kUnsubscribe, "/unsubscribe", kService, kPort, "Ends that."},

  {kExperimentStart, "/experiment/start", kService, {Type::kText, 2, 2},
   "An experiment and a participant. An unfinished run is resumed."},
  {kExperimentNext, "/experiment/next", kService, {Type::kText, 0, 1},
   "Begins the trial, or ends its walk. With the view's `turn`, only if that is still current."},
  {kExperimentAnswer, "/experiment/answer", kService, {Type::kText, 2, 2},
   "The view's `turn`, and the answer to its question."},
  {kExperimentStop, "/experiment/stop", kService, kNone, "Leaves the run, to be resumed later."},
  {kPageDescribe, "/page/describe", kService, kNone, "Asks for the room and the lists of names."},
  {kPageListen, "/page/listen", kService, kOnOff, "Sends this page a binaural mix."},
  {kPageParameters, "/page/parameters", kService, kOneName, "Asks for a surface's parameters."},
  {kPageSave, "/page/save", kService, {Type::kText, 2, 2},
   "Saves a surface, as it now is, under a new name."},

  {kAdmAzimuth, "/adm/obj/N/azim", kParameter, clamped(1, -180, 180, "degrees"), "Source N's azimuth."},
  {kAdmElevation, "/adm/obj/N/elev", kParameter, clamped(1, -90, 90, "degrees"), "Its elevation."},
  {kAdmDistance, "/adm/obj/N/dist", kParameter, clamped(1, 0, 1), "Its distance, as a share of `dmax`."},
  {kAdmPolar, "/adm/obj/N/aed", kParameter, clamped(3, -180, 180), "All three."},
  {kAdmX, "/adm/obj/N/x", kParameter, clamped(1, -1, 1), "To the right, as a share of `dmax`."},
  {kAdmY, "/adm/obj/N/y", kParameter, clamped(1, -1, 1), "To the front."},
  {kAdmZ, "/adm/obj/N/z", kParameter, clamped(1, -1, 1), "Upwards, from ear height."},
  {kAdmXy, "/adm/obj/N/xy", kParameter, clamped(2, -1, 1), "The first two."},
  {kAdmXyz, "/adm/obj/N/xyz", kParameter, clamped(3, -1, 1), "All three."},
  {kAdmWidth, "/adm/obj/N/w", kParameter, clamped(1, 0, 1), "Its spread."},
  {kAdmGain, "/adm/obj/N/gain", kParameter, clamped(1, 0, 15.8F), "Its gain, as a factor."},
  {kAdmReference, "/adm/obj/N/dref", kParameter, clamped(1, 0, 1), "Its `near`, as a share of `dmax`."},
  {kAdmRange, "/adm/obj/N/dmax", kParameter, clamped(1, 0.01F, 500, "m"), "What a distance of 1 means."},
  {kAdmMute, "/adm/obj/N/mute", kParameter, {.type = Type::kSwitch, .slack = 1e9F}, "Silences it."},
  {kAdmName, "/adm/obj/N/name", kParameter, {Type::kText}, "A label, kept for the panner."},
  {kAdmListenerXyz, "/adm/lis/xyz", kParameter, clamped(3, -1, 1), "The head, on the same scale."},
  {kAdmListenerAngles, "/adm/lis/ypr", kParameter, clamped(3, -180, 180, "degrees"),
   "Its yaw, pitch and roll."},
  {kAdmScene, "/adm/env/change", kParameter, kOneName, "The scene."},

  {kDefine, "/define/NAME", kScoreOnly, {Type::kText, 3, 3},
   "A `config`, `layout`, `surface`, `shoe`, `sound`, `soundscape` or `room`: its name, its text, "
   "and the folder that its paths start from."},
  {kEnd, "/end", kScoreOnly, kNone, "Where a render stops."},
};
// clang-format on

constexpr bool rows_are_in_order() {
  for (std::size_t index = 0; index < std::size(kRows); ++index) {
    if (static_cast<std::size_t>(kRows[index].address) != index) return false;
  }
  return std::end(kRows)[-1].address == kEnd;
}
static_assert(rows_are_in_order());

}  // namespace

std::span<const AddressRow> address_table() { return kRows; }

}  // namespace footfall::protocol
