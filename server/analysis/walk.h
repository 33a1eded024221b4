#pragma once

#include "analysis/density.h"
#include "analysis/resonances.h"
#include "analysis/rhythm.h"

namespace footfall::analysis {

/// A recording, and all that Cook's (2002) analysis finds in it. One gesture is a walk of one step.
struct Walk {
  /// With no `heels_s`, it finds the steps itself. Throws InputError if there are none.
  explicit Walk(Recording sound, std::span<const double> heels_s = {});

  Recording recording;
  Envelope envelope;
  std::vector<RecordedStep> steps;
  Rhythm rhythm;
  Resonances resonances;
  Density density;

  /// At most `count` of the steps, spread evenly over the walk.
  [[nodiscard]] std::vector<RecordedStep> some_steps(std::size_t count) const;
  /// The median length of a step, within reason.
  [[nodiscard]] double usual_step_s() const;
  /// From just before the heel, so as to lose none of its attack.
  [[nodiscard]] View sound_of(const RecordedStep& step, double longest_s) const;
};

}  // namespace footfall::analysis
