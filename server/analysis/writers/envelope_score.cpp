#include "analysis/writers/envelope_score.h"

#include <fmt/core.h>

#include <cmath>

#include "gait/tread.h"
#include "protocol/foot.h"
#include "protocol/score.h"

namespace footfall::analysis {

namespace {

constexpr double kScorePeriodS = 0.01;

/// One foot's force in each period, through a step.
void press(const Walk& walk, const RecordedStep& step, float scale, Series& forces) {
  constexpr double kLongestContactS = 1.0;
  /// The sound may die between heel and toe, but the foot is still down.
  constexpr float kLeastForce = 0.15F;
  /// A step's strength is judged by its first rise, and an ordinary one makes this in a period.
  constexpr float kOrdinaryRise = 0.075F;
  const double end_s = std::min(step.end_s, step.heel_s + kLongestContactS);
  const auto first = static_cast<std::size_t>(step.heel_s / kScorePeriodS) + 1;
  for (std::size_t period = first; (period + 1) * kScorePeriodS < end_s; ++period) {
    const View levels = walk.envelope.between((period - 1) * kScorePeriodS, period * kScorePeriodS);
    forces[period] = std::clamp(scale * largest(levels), kLeastForce, 1.0F);
  }
  const float strength =
      scale * largest(walk.envelope.between(step.heel_s, end_s)) / gait::kOrdinaryStrength;
  forces[first] = kOrdinaryRise * std::clamp(strength, 0.85F, 2.0F);
}

}  // namespace

std::string envelope_score(const Walk& walk) {
  Series peaks;
  for (const RecordedStep& step : walk.steps) {
    peaks.push_back(largest(walk.envelope.between(step.heel_s, step.end_s)));
  }
  const float scale = gait::kOrdinaryStrength / (median(peaks) + 1e-9F);
  const auto periods = static_cast<std::size_t>(walk.steps.back().end_s / kScorePeriodS) + 4;
  std::array<Series, 2> feet{Series(periods), Series(periods)};
  for (std::size_t step = 0; step < walk.steps.size(); ++step) {
    press(walk, walk.steps[step], scale, feet[step % 2]);
  }

  std::string score = protocol::score_header();
  for (std::size_t period = 0; period < periods; ++period) {
    for (const Foot foot : kBothFeet) {
      const double force = std::round(feet[index_of(foot)][period] * 1000.0) / 1000.0;
      score += protocol::score_line(period * kScorePeriodS,
                                    {fmt::format("/walker/1/{}/grf", name_of(foot)), {force}});
    }
  }
  return score;
}

}  // namespace footfall::analysis
