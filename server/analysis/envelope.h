#pragma once

#include "analysis/recording.h"

namespace footfall::analysis {

/// Wind, traffic and handling are mostly under this.
inline constexpr dsp::Section kAboveRumble{dsp::Shape::kHighpass, 120.0F};

/// A recording's amplitude above the rumble, as Cook's (2002) follower traces it.
class Envelope {
 public:
  explicit Envelope(const Recording& recording);

  /// The time from one value to the next: about a millisecond.
  [[nodiscard]] double step_s() const { return step_s_; }
  [[nodiscard]] View values() const { return values_; }

  /// Never empty: a time beyond either end means that end.
  [[nodiscard]] View between(double from_s, double to_s) const;
  [[nodiscard]] float at(double time_s) const { return between(time_s, time_s)[0]; }
  /// The time of a value in `values()` or `between()`.
  [[nodiscard]] double time_of(const float& value) const {
    return (&value - values_.data()) * step_s_;
  }

 private:
  Series values_;
  double step_s_;
};

}  // namespace footfall::analysis
