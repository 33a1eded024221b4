#include "analysis/rhythm.h"

#include <cmath>
#include <numeric>

namespace footfall::analysis {
namespace {

/// The steps between two pauses.
struct Bout {
  Series gaps_s;
  Series levels_db;
};

/// Half of a typical stride, which a limp leaves as it is.
float usual_gap_s(View gaps_s) {
  Series halves_s;
  for (std::size_t index = 1; index < gaps_s.size(); ++index) {
    halves_s.push_back(std::midpoint(gaps_s[index - 1], gaps_s[index]));
  }
  return halves_s.empty() ? largest(gaps_s) : median(halves_s);
}

std::vector<Bout> split_into_bouts(std::span<const RecordedStep> steps, const Envelope& envelope) {
  constexpr float kPauseInGaps = 1.75F;
  Series gaps_s;
  for (std::size_t index = 1; index < steps.size(); ++index) {
    gaps_s.push_back(static_cast<float>(steps[index].heel_s - steps[index - 1].heel_s));
  }
  const float pause_s = kPauseInGaps * usual_gap_s(gaps_s);
  std::vector<Bout> bouts;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    if (index == 0 || gaps_s[index - 1] > pause_s) {
      bouts.emplace_back();
    } else {
      bouts.back().gaps_s.push_back(gaps_s[index - 1]);
    }
    const View levels = envelope.between(steps[index].heel_s, steps[index].end_s);
    bouts.back().levels_db.push_back(static_cast<float>(power_to_db(energy_of(levels))));
  }
  return bouts;
}

/// The mean of some values, and the difference between alternate ones, over several bouts.
class Alternation {
 public:
  void add(View bout) {
    std::array<Series, 2> feet;
    for (std::size_t index = 0; index < bout.size(); ++index) {
      feet[index % 2].push_back(bout[index]);
    }
    if (bout.size() < 2) feet[1] = feet[0];
    for (const Series& foot : feet) {
      const double share = 0.5 * bout.size() / std::max<std::size_t>(foot.size(), 1);
      sum_ += share * std::reduce(foot.begin(), foot.end(), 0.0);
    }
    // Medians, so that one misplaced mark makes no limp.
    difference_ += std::abs(median(feet[0]) - median(feet[1])) * bout.size();
    count_ += bout.size();
  }
  [[nodiscard]] double mean() const { return count_ > 0 ? sum_ / count_ : 0.0; }
  [[nodiscard]] double difference() const { return count_ > 0 ? difference_ / count_ : 0.0; }

 private:
  double sum_ = 0.0;
  double difference_ = 0.0;
  std::size_t count_ = 0;
};

}  // namespace

Rhythm measure_rhythm(std::span<const RecordedStep> steps, const Envelope& envelope) {
  Alternation gap_s;
  Alternation level_db;
  for (const Bout& bout : split_into_bouts(steps, envelope)) {
    gap_s.add(bout.gaps_s);
    level_db.add(bout.levels_db);
  }
  Series rolls_s;
  for (const RecordedStep& step : steps) {
    if (step.toe_s) rolls_s.push_back(static_cast<float>(*step.toe_s - step.heel_s));
  }
  Rhythm rhythm{.level_asymmetry_db = level_db.difference(), .heel_to_toe_s = median(rolls_s)};
  if (gap_s.mean() > 0.0) {
    rhythm.steps_per_minute = 60.0 / gap_s.mean();
    rhythm.asymmetry = 0.5 * gap_s.difference() / gap_s.mean();
  }
  return rhythm;
}

}  // namespace footfall::analysis
