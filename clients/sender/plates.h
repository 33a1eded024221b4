#pragma once

#include "sender/recording.h"

namespace footfall::sender {

/// A force plate, which does not say whose foot is on it.
struct Plate {
  Series force;  ///< Vertical.
  /// The centre of pressure on the floor, in any unit: x to the right of y, seen from above.
  /// Both are empty where the file does not give it.
  Series x;
  Series y;
};

/// The force under each foot. The belts of a treadmill each keep to one foot. Over ground the feet
/// alternate, a foot across two plates is one step, and the centres of pressure tell left from
/// right. Where nothing does, the right foot comes first, as in OpenSim's files.
[[nodiscard]] std::vector<Track> feet_on_plates(std::vector<Plate> plates, const Series& times_s);

}  // namespace footfall::sender
