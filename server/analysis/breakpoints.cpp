#include "analysis/breakpoints.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {
namespace {

/// A cell as the fit sees it.
struct Target {
  double time_s;
  double level_db;
  double weight;  ///< The loud moments matter most, but a quiet tail still counts.
};

/// The cells that hold all but the last of the energy, which is as likely to be hiss.
std::vector<Target> targets_in(std::span<const ProfileCell> profile) {
  constexpr double kKeptShare = 0.99;
  constexpr double kRangeDb = 60.0;
  double energy = 0.0;
  double peak = 0.0;
  for (const ProfileCell& cell : profile) {
    energy += cell.power * cell.width_s;
    peak = std::max(peak, cell.power);
  }
  std::vector<Target> targets;
  double left = kKeptShare * energy;
  for (const ProfileCell& cell : profile) {
    if (left <= 0.0 && targets.size() >= kMostBreakpoints) break;
    left -= cell.power * cell.width_s;
    const double level_db = std::max(power_to_db(cell.power) - power_to_db(peak), -kRangeDb);
    targets.push_back({cell.time_s, level_db, std::pow(10.0, level_db / 20.0) * cell.width_s});
  }
  return targets;
}

/// Of the straight line from the first target to the last.
double misfit_of(std::span<const Target> targets) {
  const Target& from = targets.front();
  const Target& to = targets.back();
  double misfit = 0.0;
  for (const Target& target : targets) {
    const double line_db = std::lerp(from.level_db, to.level_db,
                                     (target.time_s - from.time_s) / (to.time_s - from.time_s));
    misfit += target.weight * square(line_db - target.level_db);
  }
  return misfit;
}

struct Polyline {
  double misfit = 1e300;
  std::vector<std::size_t> corners;
};

/// The best line segments, by dynamic programming (Bellman, 1961): each round allows one more.
std::vector<std::size_t> best_corners(std::span<const Target> targets, std::size_t fewest,
                                      std::size_t most) {
  constexpr double kCloseDb = 0.5;
  double close = 0.0;
  for (const Target& target : targets) close += target.weight * square(kCloseDb);
  std::vector<std::vector<double>> misfits(targets.size());
  for (std::size_t to = 1; to < targets.size(); ++to) {
    for (std::size_t from = 0; from < to; ++from) {
      misfits[to].push_back(misfit_of(targets.subspan(from, to - from + 1)));
    }
  }
  std::vector<Polyline> ending_at(targets.size());
  ending_at[0] = {0.0, {0}};
  for (std::size_t corners = 2; corners <= most; ++corners) {
    std::vector<Polyline> longer(targets.size());
    for (std::size_t to = 1; to < targets.size(); ++to) {
      for (std::size_t from = 0; from < to; ++from) {
        const double misfit = ending_at[from].misfit + misfits[to][from];
        if (misfit < longer[to].misfit) longer[to] = {misfit, ending_at[from].corners};
      }
      longer[to].corners.push_back(to);
    }
    ending_at = std::move(longer);
    if (corners >= fewest && ending_at.back().misfit <= close) break;
  }
  return ending_at.back().corners;
}

}  // namespace

models::Breakpoints fit_breakpoints(std::span<const ProfileCell> profile) {
  // A foot must be heard as it lands, even where the recorded sound swelled from nothing.
  constexpr float kFaintestStartDb = -18.0F;
  constexpr float kFadeDb = 40.0F;
  constexpr dsp::Range kFadeS{0.03F, 0.15F};
  const std::vector<Target> targets = targets_in(profile);
  models::Breakpoints points;
  for (const std::size_t cell :
       best_corners(targets, kFewestBreakpoints - 1, kMostBreakpoints - 1)) {
    points.push_back({static_cast<float>(targets[cell].time_s),
                      static_cast<float>(targets[cell].level_db),
                      static_cast<float>(profile[cell].deviation_db)});
  }
  points[0].time_s = 0.0F;
  points[0].level_db = std::max(points[0].level_db, kFaintestStartDb);
  const models::Breakpoint last = points.end()[-1];
  points.push_back({last.time_s + std::clamp(last.time_s, kFadeS.low, kFadeS.high),
                    last.level_db - kFadeDb, 0.0F});

  float peak_db = points[0].level_db;
  for (const models::Breakpoint& point : points) peak_db = std::max(peak_db, point.level_db);
  for (models::Breakpoint& point : points) point.level_db -= peak_db;
  return points;
}

double envelope_energy_s(const models::Breakpoints& points) {
  double energy_s = 0.0;
  for (std::size_t index = 1; index < points.size(); ++index) {
    const double from = std::pow(10.0, points[index - 1].level_db / 10.0);
    const double to = std::pow(10.0, points[index].level_db / 10.0);
    const double mean = from == to ? from : (to - from) / std::log(to / from);
    energy_s += mean * (points[index].time_s - points[index - 1].time_s);
  }
  return energy_s;
}

}  // namespace footfall::analysis
