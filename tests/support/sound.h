#pragma once

#include <string>

#include "support/measure.h"

namespace footfall::test {

struct Sound {
  std::vector<Signal> channels;
  double rate_hz = 48000.0;

  static Sound read(const std::string& file);
  /// As 32-bit floats. Returns the file's name.
  std::string write(const std::string& file) const;

  double seconds() const { return channels.at(0).size() / rate_hz; }
  /// The sum of the channels.
  Signal mono() const;
  /// The summed power of the channels, over a span of time.
  double level_db(double from_s = 0.0, double to_s = 1e9) const;
  double channel_db(std::size_t channel, double from_s = 0.0, double to_s = 1e9) const;
  double peak() const;
};

}  // namespace footfall::test
