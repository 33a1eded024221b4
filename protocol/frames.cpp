#include "protocol/frames.h"

#include <algorithm>

namespace footfall::protocol {
namespace {

struct Axes {
  std::array<int, 3> source;  ///< The frame's axis that runs along the room's x, y and z.
  std::array<float, 3> sign;
  float units_per_m;
  /// -1 for a left-handed frame, in which every rotation turns the other way.
  float handedness;
};

constexpr std::array<Axes, 4> kAxes{{
    {{0, 1, 2}, {1, 1, 1}, 1, 1},
    {{0, 2, 1}, {1, 1, 1}, 1, -1},
    {{1, 0, 2}, {1, 1, 1}, 100, -1},
    {{0, 2, 1}, {1, -1, 1}, 1, 1},
}};

void convert(Frame frame, Type type, bool into_room, std::span<float> numbers) {
  const Axes& axes = kAxes[static_cast<std::size_t>(frame)];
  if (type == Type::kYaw) numbers[0] *= axes.handedness;
  if (type != Type::kPosition && type != Type::kVector && type != Type::kQuaternion) return;

  const std::size_t count = std::min<std::size_t>(numbers.size(), 3);
  const float units = type == Type::kPosition ? axes.units_per_m : 1.0F;
  const float turn = type == Type::kQuaternion ? axes.handedness : 1.0F;
  std::array<float, 3> given{};
  std::copy_n(numbers.begin(), count, given.begin());
  for (std::size_t axis = 0; axis < count; ++axis) {
    const std::size_t theirs = std::min<std::size_t>(axes.source[axis], count - 1);
    // Adding zero turns -0 into 0, so that every frame gives the very same bits.
    if (into_room) {
      numbers[axis] = given[theirs] * axes.sign[axis] * turn / units + 0.0F;
    } else {
      numbers[theirs] = given[axis] * axes.sign[axis] * turn * units + 0.0F;
    }
  }
}

}  // namespace

void to_room(Frame frame, Type type, std::span<float> numbers) {
  convert(frame, type, true, numbers);
}

void from_room(Frame frame, Type type, std::span<float> numbers) {
  convert(frame, type, false, numbers);
}

}  // namespace footfall::protocol
