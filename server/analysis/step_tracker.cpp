#include "analysis/step_tracker.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {
namespace {

// A step of the usual rise earns 1, less its cost. A faint one is then taken only where leaving it
// out would make a pause.
constexpr double kStepCost = 0.3;
constexpr double kPauseCost = 0.6;
constexpr float kMostEarned = 1.2F;

constexpr double kShortestGapS = 0.2;
constexpr double kFastestPaceS = 0.28;
constexpr double kStrollingPaceS = 0.9;
constexpr double kSlowestPaceS = 1.6;

/// Those from `before_s` before an onset to `after_s` after it.
std::span<const Onset> around(std::span<const Onset> onsets, Onset onset, double before_s,
                              double after_s) {
  return {std::ranges::lower_bound(onsets, onset.time_s - before_s, {}, &Onset::time_s),
          std::ranges::upper_bound(onsets, onset.time_s + after_s, {}, &Onset::time_s)};
}

/// The rise of a typical step: the median of the strong onsets that have no stronger one near.
float usual_rise_db(std::span<const Onset> onsets) {
  constexpr double kNearS = 0.4;
  constexpr float kStrongShare = 0.3F;
  Series rises;
  for (const Onset onset : onsets) {
    const Onset strongest =
        std::ranges::max(around(onsets, onset, kNearS, kNearS), {}, &Onset::rise_db);
    if (strongest.rise_db == onset.rise_db) rises.push_back(onset.rise_db);
  }
  std::erase_if(rises,
                [least = kStrongShare * largest(rises)](float rise) { return rise < least; });
  return median(rises);
}

/// What each onset earns as a step. In a quiet room even the lifting of a foot rises steeply, but
/// it is far fainter than the landing before it.
Series earnings_of(std::span<const Onset> onsets, float usual_db) {
  constexpr double kStanceS = 1.2;
  constexpr double kRollS = 0.3;
  constexpr float kWeakFootDb = 8.0F;
  constexpr float kNoFootDb = 16.0F;
  Series earnings;
  for (const Onset onset : onsets) {
    const Onset loudest =
        std::ranges::max(around(onsets, onset, kStanceS, kRollS), {}, &Onset::level_db);
    const float doubt =
        (loudest.level_db - onset.level_db - kWeakFootDb) / (kNoFootDb - kWeakFootDb);
    earnings.push_back(std::min(onset.rise_db / usual_db, kMostEarned) *
                       (1.0F - std::clamp(doubt, 0.0F, 1.0F)));
  }
  return earnings;
}

/// The best walk that ends on some onset.
struct Chain {
  double score = 0.0;
  const Onset* last = nullptr;
  const Chain* before = nullptr;
};

struct Track {
  double score = 0.0;
  std::vector<double> times_s;
};

Track track_at(std::span<const Onset> onsets, View earnings, double pace_s) {
  const double pause_s = pace_s * std::exp(std::sqrt(kPauseCost));
  // Few people walk so slowly. It is likelier that one foot is faint.
  const double step_cost = kStepCost + 0.5 * std::max(std::log(pace_s / kStrollingPaceS), 0.0);
  const Chain none;
  const Chain* best = &none;
  const Chain* best_paused = &none;
  std::vector<Chain> chains(onsets.size());
  std::size_t recent = 0;
  for (std::size_t index = 0; index < onsets.size(); ++index) {
    const Onset& onset = onsets[index];
    Chain& chain = chains[index];
    const auto follow = [&chain](const Chain& before, double cost) {
      if (before.score - cost > chain.score) chain = {before.score - cost, nullptr, &before};
    };
    for (; onsets[recent].time_s < onset.time_s - pause_s; ++recent) {
      if (chains[recent].score > best_paused->score) best_paused = &chains[recent];
    }
    follow(*best_paused, kPauseCost);
    for (std::size_t other = recent; other < index; ++other) {
      const double gap_s = onset.time_s - onsets[other].time_s;
      if (gap_s >= kShortestGapS) follow(chains[other], square(std::log(gap_s / pace_s)));
    }
    chain.score += earnings[index] - step_cost;
    chain.last = &onset;
    if (chain.score > best->score) best = &chain;
  }

  Track track{best->score};
  for (; best != nullptr && best->last != nullptr; best = best->before) {
    track.times_s.push_back(best->last->time_s);
  }
  std::reverse(track.times_s.begin(), track.times_s.end());
  return track;
}

}  // namespace

std::vector<double> track_steps(std::span<const Onset> onsets) {
  constexpr float kLeastUsualRiseDb = 2.0F;  // Steady noise wavers by less.
  constexpr int kPaces = 19;
  const float usual_db = usual_rise_db(onsets);
  if (usual_db < kLeastUsualRiseDb) return {};
  const Series earnings = earnings_of(onsets, usual_db);
  Track best;
  for (int pace = 0; pace < kPaces; ++pace) {
    const double pace_s =
        kFastestPaceS * std::pow(kSlowestPaceS / kFastestPaceS, pace / (kPaces - 1.0));
    Track track = track_at(onsets, earnings, pace_s);
    if (track.score > best.score) best = std::move(track);
  }
  return best.times_s;
}

}  // namespace footfall::analysis
