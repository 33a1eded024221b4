#include "analysis/step_tracker.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {
namespace {

// A step of the usual rise earns 1, less its cost. A faint one is then taken only where leaving it
// out would make a pause.
constexpr double kStepCost = 0.3;
constexpr double kPauseCost = 0.6;
constexpr double kMostEarned = 1.2;

constexpr double kShortestGapS = 0.2;
constexpr double kFastestPaceS = 0.28;
constexpr double kStrollingPaceS = 0.9;
constexpr double kSlowestPaceS = 1.6;

/// The rise of a typical step: the median of the strong onsets that have no stronger one near.
float usual_rise_db(std::span<const Onset> onsets) {
  constexpr double kNearS = 0.4;
  constexpr float kStrongShare = 0.3F;
  Series rises;
  for (auto onset = onsets.begin(), first = onset, last = onset; onset != onsets.end(); ++onset) {
    while (first->time_s < onset->time_s - kNearS) ++first;
    while (last != onsets.end() && last->time_s < onset->time_s + kNearS) ++last;
    if (std::none_of(first, last, [&](Onset other) { return other.rise_db > onset->rise_db; })) {
      rises.push_back(onset->rise_db);
    }
  }
  std::erase_if(rises,
                [least = kStrongShare * largest(rises)](float rise) { return rise < least; });
  return median(rises);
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

Track track_at(std::span<const Onset> onsets, double pace_s, float usual_db) {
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
    chain.score += std::min<double>(onset.rise_db / usual_db, kMostEarned) - step_cost;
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
  Track best;
  for (int pace = 0; pace < kPaces; ++pace) {
    const double pace_s =
        kFastestPaceS * std::pow(kSlowestPaceS / kFastestPaceS, pace / (kPaces - 1.0));
    Track track = track_at(onsets, pace_s, usual_db);
    if (track.score > best.score) best = std::move(track);
  }
  return best.times_s;
}

}  // namespace footfall::analysis
