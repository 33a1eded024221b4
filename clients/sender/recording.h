#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/cue.h"
#include "protocol/foot.h"

namespace footfall::sender {

/// One value a row; NaN where the row has none.
using Series = std::vector<double>;

/// What the user should know of an input that was read all the same.
using Warnings = std::vector<std::string>;

/// In the order in which a row's messages are sent: a heel and toe before the force they explain.
enum class Stream { kHeel, kToe, kForce, kGrf, kPosition, kAccel };

inline constexpr std::array<std::string_view, 6> kStreamNames{"heel", "toe",      "force",
                                                              "grf",  "position", "accel"};

constexpr bool is_vector(Stream stream) {
  return stream == Stream::kPosition || stream == Stream::kAccel;
}

/// "/walker/1/left/step"
[[nodiscard]] std::string foot_address(Foot foot, std::string_view leaf);
[[nodiscard]] std::string foot_address(Foot foot, Stream stream);

struct Track {
  Foot foot = Foot::kAny;
  Stream stream = Stream::kForce;
  std::vector<Series> values;  ///< One series, or x, y and z.
};

/// What every sensor file is read into: streams with one clock, in the protocol's units and axes.
struct Recording {
  Series times_s;
  std::vector<Track> tracks;
};

[[nodiscard]] Series even_times(std::size_t rows, double rate_hz);

/// A row makes one message for each track that has a value there.
[[nodiscard]] std::unique_ptr<protocol::CueSource> cues_of(Recording recording);

}  // namespace footfall::sender
