#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "protocol/message.h"

namespace footfall::sender {

/// Turns the frames of Qualisys Track Manager into our messages: plate N becomes tile N, and a
/// marker or rigid body on each foot becomes its position. QTM is taken to have Z up.
class QualisysFrames {
 public:
  /// The left and right foot's markers. Where a name is empty, the likeliest is taken.
  explicit QualisysFrames(std::array<std::string, 2> markers) : markers_(std::move(markers)) {}

  [[nodiscard]] std::vector<protocol::Message> translate(
      std::span<const protocol::Message> frame) const;

 private:
  std::array<std::string, 2> markers_;
};

}  // namespace footfall::sender
