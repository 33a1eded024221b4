#pragma once

#include <gmock/gmock.h>

#include "support/process.h"
#include "support/sound.h"

namespace footfall::test {

/// Tests that run `footfall` as a user would, in a folder of their own.
class Rendering : public testing::Test {
 protected:
  /// Throws if it fails.
  Sound render(const std::string& score, const Words& flags);
  /// Expects the command to fail with one message that holds `part`.
  static void expect_error(const Words& arguments, const std::string& part);

  ScratchFolder folder_;
};

/// A score that sends to `address` at each time from `from_s` to `to_s`, with `value(time_s)` after
/// it.
std::string stream(const std::string& address, double rate_hz, double from_s, double to_s,
                   const std::function<std::string(double)>& value);

/// The azimuth of the energy vector of `ring8`, in degrees.
double ring_azimuth_deg(const Sound& sound, double from_s = 0.0, double to_s = 1e9);
double degrees_apart(double a, double b);

/// The largest third difference. In a low tone, any jump or corner stands far above the rest.
double sharpest_edge(const Sound& sound, double from_s, double to_s);

Sound tone(double hz, double seconds, double rate_hz = 48000.0);

}  // namespace footfall::test
