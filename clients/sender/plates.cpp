#include "sender/plates.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>

#include "sender/conventions.h"
#include "sender/statistics.h"

namespace footfall::sender {
namespace {

using Point = std::complex<double>;

/// A run of rows in which one plate is loaded.
struct Visit {
  const Plate* plate = nullptr;
  double rest = 0.0;  ///< What the plate reads with nobody on it.
  std::size_t first = 0;
  std::size_t last = 0;
  int step = 0;  ///< The visits of a foot that lies across two plates share one.

  [[nodiscard]] Point centre(double progress) const {
    const std::size_t row = first + std::lround(progress * static_cast<double>(last - first));
    return plate->x.empty() ? Point() : Point(plate->x[row], plate->y[row]);
  }
};

/// Positive where `offset` points to the left of `forward`.
double leftward(Point forward, Point offset) { return (offset * std::conj(forward)).imag(); }

double peak_of(const Plate& plate) {
  return quantile(plate.force, 0.999) - quantile(plate.force, 0.02);
}

std::vector<Visit> find_visits(const std::vector<Plate>& plates, double peak) {
  std::vector<Visit> visits;
  for (const Plate& plate : plates) {
    const double rest = quantile(plate.force, 0.1);
    for (std::size_t row = 0; row < plate.force.size(); ++row) {
      const std::size_t first = row;
      double most = 0.0;
      for (; row < plate.force.size() && plate.force[row] > rest + 0.05 * peak; ++row) {
        most = std::max(most, plate.force[row] - rest);
      }
      if (most > 0.15 * peak) visits.push_back({&plate, rest, first, row - 1});
    }
  }
  std::stable_sort(visits.begin(), visits.end(),
                   [](const Visit& a, const Visit& b) { return a.first < b.first; });
  return visits;
}

bool is_treadmill(const std::vector<Plate>& plates, const std::vector<Visit>& visits) {
  return plates.size() == 2 && visits.size() >= 4;
}

std::vector<Track> feet_on_belts(const std::vector<Plate>& belts,
                                 const std::vector<Visit>& visits) {
  // A belt carries the foot backwards.
  Point forward;
  Point first_to_second;
  for (std::size_t index = 1; index < visits.size(); ++index) {
    const Visit& visit = visits[index];
    const Visit& before = visits[index - 1];
    forward += visit.centre(0.25) - visit.centre(0.75);
    first_to_second +=
        (visit.centre(0.5) - before.centre(0.5)) * static_cast<double>(visit.plate - before.plate);
  }
  const bool left_first = leftward(forward, first_to_second) < 0.0;
  return {{left_first ? Foot::kLeft : Foot::kRight, Stream::kForce, {belts[0].force}},
          {left_first ? Foot::kRight : Foot::kLeft, Stream::kForce, {belts[1].force}}};
}

/// The other foot lands late in a stance and outlasts it. What comes sooner is the same foot.
void number_steps(std::vector<Visit>& visits, const Series& times_s) {
  constexpr double kSoonestStepS = 0.25;
  std::size_t landed = visits[0].first;
  for (std::size_t index = 1; index < visits.size(); ++index) {
    Visit& visit = visits[index];
    const Visit& before = visits[index - 1];
    const bool soon = times_s[visit.first] - times_s[landed] < kSoonestStepS;
    const bool same_foot = visit.first < before.last && soon && landed > 0;
    visit.step = before.step + (same_foot ? 0 : 1);
    if (!same_foot) landed = visit.first;
  }
}

bool starts_on_left(const std::vector<Visit>& visits) {
  // The centre of pressure rolls from heel to toe, and so points the way.
  double vote = 0.0;
  for (std::size_t index = 1; index < visits.size(); ++index) {
    const Visit& visit = visits[index];
    const Visit& before = visits[index - 1];
    if (visit.step == before.step) continue;
    const Point forward =
        visit.centre(0.85) - visit.centre(0.15) + before.centre(0.85) - before.centre(0.15);
    const double side = leftward(forward, visit.centre(0.5) - before.centre(0.5));
    vote += visit.step % 2 == 0 ? side : -side;
  }
  return vote > 0.0;
}

std::vector<Track> feet_over_ground(std::vector<Visit> visits, const Series& times_s) {
  constexpr double kMarginS = 0.05;
  number_steps(visits, times_s);
  const Series nothing(times_s.size(), 0.0);
  std::vector<Track> feet{{Foot::kLeft, Stream::kForce, {nothing}},
                          {Foot::kRight, Stream::kForce, {nothing}}};
  const int first_side = starts_on_left(visits) ? 0 : 1;
  // Two visits' margins may overlap, and no row of a plate counts twice.
  std::map<const Plate*, std::ptrdiff_t> rows_taken;
  for (const Visit& visit : visits) {
    Series& force = feet[(first_side + visit.step) % 2].values[0];
    const auto from =
        std::lower_bound(times_s.begin(), times_s.end(), times_s[visit.first] - kMarginS);
    const auto to = std::upper_bound(from, times_s.end(), times_s[visit.last] + kMarginS);
    std::ptrdiff_t& row = rows_taken[visit.plate];
    for (row = std::max(row, from - times_s.begin()); row < to - times_s.begin(); ++row) {
      force[row] += visit.plate->force[row] - visit.rest;
    }
  }
  return feet;
}

}  // namespace

std::vector<Track> feet_on_plates(std::vector<Plate> plates, const Series& times_s) {
  double peak = 0.0;
  for (Plate& plate : plates) {
    make_load_positive(plate.force);
    peak = std::max(peak, peak_of(plate));
  }
  std::erase_if(plates, [&](const Plate& plate) { return peak_of(plate) < 0.15 * peak; });
  if (plates.empty()) return {};

  const std::vector<Visit> visits = find_visits(plates, peak);
  if (plates.size() == 1 || visits.empty()) {
    return {{Foot::kAny, Stream::kForce, {plates[0].force}}};
  }
  return is_treadmill(plates, visits) ? feet_on_belts(plates, visits)
                                      : feet_over_ground(visits, times_s);
}

}  // namespace footfall::sender
