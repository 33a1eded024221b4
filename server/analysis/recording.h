#pragma once

#include <filesystem>
#include <string>

#include "analysis/series.h"

namespace footfall::analysis {

/// The papers give values for each sample and no sample rate. This one is assumed.
inline constexpr float kCookRateHz = 44100.0F;

/// An hour takes some 1.3 GB to analyse.
inline constexpr int kLongestRecordingS = 3600;

/// One channel, with no offset and a peak of 1.
class Recording {
 public:
  /// `name` is for messages. Throws InputError if the sound is silent.
  Recording(std::string name, Series samples, float rate_hz);

  /// The loudest channel of any sound file, at its own rate if that is from 8 to 48 kHz. A mix of
  /// the channels would be comb-filtered by the distance between the microphones. Throws
  /// InputError.
  [[nodiscard]] static Recording read(const std::filesystem::path& file);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] View samples() const { return samples_; }
  [[nodiscard]] float rate_hz() const { return rate_hz_; }
  [[nodiscard]] double length_s() const { return samples_.size() / double{rate_hz_}; }

  /// The nearest number of samples, and at least 1.
  [[nodiscard]] std::size_t frames_in(double seconds) const;
  /// As much of that time as there is.
  [[nodiscard]] View between(double from_s, double to_s) const;

 private:
  std::string name_;
  Series samples_;
  float rate_hz_;
};

}  // namespace footfall::analysis
