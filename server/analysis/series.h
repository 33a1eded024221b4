#pragma once

#include <span>
#include <vector>

#include "dsp/filter.h"
#include "protocol/quantile.h"

// Small sums over whole signals. Each takes a time in proportion to the signal's length.

namespace footfall::analysis {

using Series = std::vector<float>;
using View = std::span<const float>;

[[nodiscard]] constexpr double square(double x) { return x * x; }
[[nodiscard]] double power_to_db(double power);

/// Over the length of the shorter.
[[nodiscard]] double dot(View a, View b);
[[nodiscard]] inline double energy_of(View signal) { return dot(signal, signal); }

/// 0 if there are no values.
[[nodiscard]] float largest(View values);
[[nodiscard]] inline float median(Series values) { return quantile(std::move(values), 0.5); }

/// The mean of each value and `reach` more on either side, with zeros beyond the ends.
[[nodiscard]] Series moving_mean(View values, std::size_t reach);

/// The mean power in each whole frame, of what passes the sections.
[[nodiscard]] Series frame_powers(View signal, std::size_t frame_length,
                                  const dsp::Sections& sections = {}, float rate_hz = 0.0F);

/// Adds the signal's product with itself at lags 0, 1, 2 and so on.
void add_autocorrelation(View signal, std::span<double> lags);

[[nodiscard]] Series filtered(View signal, const dsp::Sections& sections, float rate_hz);

/// The shortest beginning that holds `share` of the energy.
[[nodiscard]] std::size_t length_holding(View signal, double share);

}  // namespace footfall::analysis
