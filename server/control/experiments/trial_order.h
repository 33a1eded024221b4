#pragma once

#include "config/experiment.h"

namespace footfall::control {

/// The condition of each trial. It depends on nothing but the experiment and the participant's id.
///
/// A counterbalanced order is a row of a Williams (1949) square, in which each condition follows
/// every other equally often. The number in the id picks the row, and each repetition the next.
/// Throws InputError if the id has no number.
[[nodiscard]] std::vector<int> trial_order(const config::Experiment& experiment,
                                           const std::string& participant);

}  // namespace footfall::control
