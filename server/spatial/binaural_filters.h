#pragma once

#include "spatial/sofa_head.h"

namespace footfall::spatial {

/// For each harmonic, a filter to the left ear and one to the right.
using BinauralFilters = std::vector<std::array<std::vector<float>, 2>>;

/// Fits a head with a few harmonics by magnitude least squares (Schörkhuber, Zaunschirm and
/// Höldrich, 2018). Low frequencies keep their phase, which carries the time difference. Above them
/// the order cannot hold it, so all of the fit goes to the level differences.
///
/// What all directions share is taken out: the travel time to the head, and the diffuse-field
/// response of the ear canal and the measuring speaker.
[[nodiscard]] BinauralFilters design_binaural_filters(const SofaHead& head, int order,
                                                      float sample_rate_hz);

}  // namespace footfall::spatial
