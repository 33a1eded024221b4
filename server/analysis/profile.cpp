#include "analysis/profile.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {
namespace {

std::vector<ProfileCell> empty_cells(double length_s) {
  constexpr double kNarrowestS = 0.002;
  constexpr double kWidening = 0.1;
  std::vector<ProfileCell> cells;
  for (double start_s = 0.0; start_s < length_s;) {
    const double width_s = kNarrowestS + kWidening * start_s;
    cells.push_back({start_s + 0.5 * width_s, width_s});
    start_s += width_s;
  }
  return cells;
}

View stretch_of(View sound, double middle_s, double width_s, float rate_hz) {
  const auto frame_at = [&](double time_s) {
    return std::min(static_cast<std::size_t>(std::max(time_s, 0.0) * rate_hz), sound.size());
  };
  const std::size_t from = frame_at(middle_s - 0.5 * width_s);
  return sound.subspan(from, frame_at(middle_s + 0.5 * width_s) - from);
}

/// From the quartiles, so that one scuff does not set it.
double deviation_of(const Series& levels_db, double independent_samples) {
  constexpr double kQuartilesInDeviations = 1.35;
  constexpr double kDbPerNeper = 4.343;
  constexpr double kMostDb = 4.5;
  const double spread_db =
      (quantile(levels_db, 0.75) - quantile(levels_db, 0.25)) / kQuartilesInDeviations;
  const double chance = square(kDbPerNeper) / independent_samples;
  return std::min(std::sqrt(std::max(square(spread_db) - chance, 0.0)), kMostDb);
}

/// Less than 1 for a step that has far more in this band than its loudness explains: a gust.
Series stray_weights(std::span<const Series> bands, View energies) {
  constexpr float kMostTimesUsual = 2.0F;
  Series band_energies;
  Series shares;
  for (std::size_t step = 0; step < bands.size(); ++step) {
    band_energies.push_back(static_cast<float>(energy_of(bands[step])));
    shares.push_back(band_energies[step] / energies[step]);
  }
  const float usual_energy = median(band_energies);
  const float usual_share = median(shares);
  Series weights;
  for (std::size_t step = 0; step < bands.size(); ++step) {
    const float most = kMostTimesUsual * std::max(usual_energy, usual_share * energies[step]);
    weights.push_back(band_energies[step] > most ? most / band_energies[step] : 1.0F);
  }
  return weights;
}

}  // namespace

Profile measure_profile(const Specimens& specimens, const dsp::Sections& filters,
                        double bandwidth_hz) {
  constexpr double kLeastJudgedS = 0.02;
  std::vector<Series> bands;
  bands.reserve(specimens.steps.size());
  for (const View step : specimens.steps) {
    bands.push_back(filtered(step, filters, specimens.rate_hz));
  }
  const Series weights = stray_weights(bands, specimens.energies);

  std::vector<ProfileCell> cells = empty_cells(specimens.length_s);
  std::vector<double> frames(cells.size());
  std::vector<Series> levels_db(cells.size());
  double usual = 1e-30;
  double all = 1e-30;
  for (std::size_t step = 0; step < bands.size(); ++step) {
    const View band = View(bands[step]).subspan(std::lround(Specimens::kFadeS * specimens.rate_hz));
    for (std::size_t index = 0; index < cells.size(); ++index) {
      ProfileCell& cell = cells[index];
      const View inside = stretch_of(band, cell.time_s, cell.width_s, specimens.rate_hz);
      if (inside.empty()) break;
      const double energy = energy_of(inside);
      cell.power += weights[step] * energy;
      frames[index] += inside.size();
      usual += weights[step] * energy;
      all += energy;
      const View around =
          stretch_of(band, cell.time_s, std::max(cell.width_s, kLeastJudgedS), specimens.rate_hz);
      levels_db[index].push_back(static_cast<float>(
          power_to_db(energy_of(around) / (around.size() * specimens.energies[step]))));
    }
  }

  const double background = specimens.subtracted.energy_through(filters);
  for (std::size_t index = 0; index < cells.size(); ++index) {
    ProfileCell& cell = cells[index];
    const double power = cell.power / std::max(frames[index], 1.0);
    cell.power = std::max(power - background, kLeastLeftShare * power);
    cell.deviation_db =
        deviation_of(levels_db[index], bandwidth_hz * std::max(cell.width_s, kLeastJudgedS));
  }
  return {cells, usual / all};
}

}  // namespace footfall::analysis
