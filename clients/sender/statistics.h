#pragma once

#include <span>

#include "protocol/quantile.h"
#include "sender/recording.h"

namespace footfall::sender {

// These pass over missing values, and give 0 for a series that has no others.

[[nodiscard]] double mean(const Series& values);
/// From the 2nd percentile to the 98th, which a glitch does not move.
[[nodiscard]] double extent(const Series& values);
[[nodiscard]] double share_between(const Series& values, double low, double high);
[[nodiscard]] double correlation(const Series& a, const Series& b);

/// The length of each row's vector.
[[nodiscard]] Series magnitudes(std::span<const Series> axes);
/// From each row to the next. The first is missing.
[[nodiscard]] Series differences(const Series& values);
/// Each row's sum. It is missing only where all of its parts are.
[[nodiscard]] Series sum_of(std::span<const Series> parts);

void scale(Series& values, double factor, double offset = 0.0);

}  // namespace footfall::sender
