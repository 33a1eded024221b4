#include "sender/conventions.h"

#include <array>
#include <cmath>

#include "sender/statistics.h"

namespace footfall::sender {
namespace {

constexpr double kGravityMPerS2 = 9.80665;

double mean_vector_length(std::span<const Series> axes) {
  return std::hypot(mean(axes[0]), mean(axes[1]), mean(axes[2]));
}

void blank_lost_rows(Track& track) {
  std::vector<Series>& axes = track.values;
  for (std::size_t row = 0; row < axes[0].size(); ++row) {
    // Cortex writes 9999999 for a lost marker, and most other programs write zeros.
    const double size = std::hypot(axes[0][row], axes[1][row], axes[2][row]);
    if (size == 0.0 || size > 9e6) axes[0][row] = axes[1][row] = axes[2][row] = std::nan("");
  }
}

/// A foot's height dwells at its lowest, rises when the foot moves, and is lowest at the same level
/// for both feet. No other axis does all three.
double likeness_to_height(std::span<Track* const> feet, std::size_t axis) {
  double likeness = 0.0;
  for (const Track* foot : feet) {
    const Series& values = foot->values[axis];
    const double low = quantile(values, 0.02);
    const double span = extent(values);
    if (span == 0.0) return -1e9;
    const std::array moves{differences(foot->values[0]), differences(foot->values[1]),
                           differences(foot->values[2])};
    likeness += share_between(values, low, low + 0.2 * span) +
                correlation(values, magnitudes(moves)) -
                std::abs(low - quantile(feet[0]->values[axis], 0.02)) / span;
  }
  return likeness;
}

/// A heel rises by 10 to 50 cm in a stride.
double unit_of_lift(double lift) { return lift < 1.5 ? 1.0 : lift < 60.0 ? 0.01 : 0.001; }

}  // namespace

void make_load_positive(Series& load) {
  const double low = quantile(load, 0.005);
  const double high = quantile(load, 0.995);
  // An unloaded sensor dwells at one level, which tells a negative offset from a negative load.
  const double near = 0.1 * (high - low);
  const bool dwells_low =
      share_between(load, low, low + near) > 2.0 * share_between(load, high - near, high);
  if (-low > std::abs(high) && !(dwells_low && std::abs(high) > near)) scale(load, -1.0);
}

bool feels_gravity(std::span<const Series> axes) {
  return std::abs(quantile(magnitudes(axes), 0.5) / kGravityMPerS2 - 1.0) < 0.15 &&
         mean_vector_length(axes) > 0.5 * kGravityMPerS2;
}

void convert_acceleration(std::span<Series> axes) {
  const double typical = quantile(magnitudes(axes), 0.5);
  const double steady = mean_vector_length(axes);
  const bool gravity_removed = steady < 0.4 * typical || steady < 0.4;
  if (gravity_removed || (steady > 3.0 && steady < 40.0)) return;
  for (Series& axis : axes) scale(axis, kGravityMPerS2 / (steady <= 3.0 ? 1.0 : typical));
}

void convert_positions(std::vector<Track>& tracks, std::optional<double> metres_per_unit) {
  constexpr double kNearOriginM = 2.0;

  std::vector<Track*> feet;
  for (Track& track : tracks) {
    if (track.stream != Stream::kPosition) continue;
    blank_lost_rows(track);
    feet.push_back(&track);
  }
  if (feet.empty()) return;

  if (likeness_to_height(feet, 1) > likeness_to_height(feet, 2)) {
    for (Track* foot : feet) {
      std::swap(foot->values[1], foot->values[2]);
      scale(foot->values[1], -1.0);
    }
  }
  const double unit_m = metres_per_unit.value_or(unit_of_lift(extent(feet[0]->values[2])));
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double centre_m = unit_m * mean(feet[0]->values[axis]);
    const double shift_m = axis < 2 && std::abs(centre_m) > kNearOriginM ? -centre_m : 0.0;
    for (Track* foot : feet) scale(foot->values[axis], unit_m, shift_m);
  }
}

}  // namespace footfall::sender
