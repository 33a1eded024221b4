#pragma once

#include <optional>

#include "analysis/envelope.h"

namespace footfall::analysis {

struct RecordedStep {
  double heel_s = 0.0;
  std::optional<double> toe_s;  ///< Where a second blow stands out.
  double end_s = 0.0;           ///< Just before the next step, or the end of the recording.
};

/// The times at which steps begin. Throws InputError if there are none.
[[nodiscard]] std::vector<double> find_heels(const Recording& recording, const Envelope& envelope);

/// The steps that begin at those times, which must rise.
[[nodiscard]] std::vector<RecordedStep> delimit_steps(std::span<const double> heels_s,
                                                      const Envelope& envelope);

}  // namespace footfall::analysis
