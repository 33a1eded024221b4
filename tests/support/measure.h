#pragma once

#include <span>
#include <vector>

#include "dsp/block.h"

namespace footfall::test {

using Signal = std::vector<float>;

/// Calls `render(block)` on successive zeroed blocks, and returns all of them.
template <typename Render>
Signal record(dsp::Timing timing, double seconds, Render render) {
  const auto blocks = static_cast<std::size_t>(seconds / timing.block_s() + 1.0);
  Signal signal(blocks * timing.block_frames);
  for (std::size_t block = 0; block < blocks; ++block) {
    render(std::span(signal).subspan(block * timing.block_frames, timing.block_frames));
  }
  return signal;
}

/// The part from `from_s` to `to_s`, or to the end if that comes first.
std::span<const float> between(std::span<const float> signal, double rate_hz, double from_s,
                               double to_s);

double power_db(double power);
double mean_power(std::span<const float> signal);
double rms_db(std::span<const float> signal);
/// Infinity if a sample is not finite.
double peak_of(std::span<const float> signal);
/// The time of the first sample above `share` of the peak.
double onset_s(std::span<const float> signal, double rate_hz, double share = 0.01);

/// The mean power in each frequency bin of a whole signal.
class Spectrum {
 public:
  Spectrum(std::span<const float> signal, double rate_hz);

  double band_db(double low_hz, double high_hz) const;
  double octave_db(double centre_hz) const;
  double strongest_hz(double low_hz, double high_hz) const;
  /// On a logarithmic frequency axis, from 40 Hz to 16 kHz.
  double centroid_hz() const;

 private:
  std::vector<double> power_;
  double bin_hz_;
};

}  // namespace footfall::test
