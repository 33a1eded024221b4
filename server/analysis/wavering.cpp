#include "analysis/wavering.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace footfall::analysis {
namespace {

/// The level is taken in cells of this many samples. The noise under it is independent from one to
/// the next, so it drops out of every product of two cells.
constexpr std::size_t kCellFrames = 4;
/// A burst has all but died away after this many cells.
constexpr std::size_t kNearLags = 16;
constexpr double kShortestDecayCells = 1.5;
constexpr double kLongestDecayCells = 13.0;
constexpr int kDecayTrials = 50;

Series cell_levels(View white, float background) {
  Series levels(white.size() / kCellFrames);
  for (std::size_t cell = 0; cell < levels.size(); ++cell) {
    float sum = 0.0F;
    for (const float sample : white.subspan(cell * kCellFrames, kCellFrames)) {
      sum += std::abs(sample);
    }
    levels[cell] = static_cast<float>(
        std::sqrt(std::max(sum * sum / square(kCellFrames) - square(background), 0.0)));
  }
  return levels;
}

/// A gesture may be cut off while it is loud, so what lies beyond its ends does not count as
/// silence.
Series slow_part(View levels, std::size_t reach) {
  const auto smooth = [reach](View values) {
    return moving_mean(moving_mean(values, reach), reach);
  };
  Series slow = smooth(levels);
  const Series within = smooth(Series(levels.size(), 1.0F));
  std::transform(slow.begin(), slow.end(), within.begin(), slow.begin(), std::divides());
  return slow;
}

/// Levels with the gesture's own rise and fall divided out, and how much each of them counts.
struct Evened {
  Series levels;
  Series weights;
};

Evened even_out(std::span<const Series> gestures, std::size_t reach) {
  constexpr float kFaintShare = 0.15F;
  Evened evened;
  for (const Series& levels : gestures) {
    const Series slow = slow_part(levels, reach);
    const float faint = kFaintShare * largest(slow) + 1e-15F;
    for (std::size_t cell = 0; cell < levels.size(); ++cell) {
      const float loudness = slow[cell] * slow[cell] / (slow[cell] * slow[cell] + faint * faint);
      evened.levels.push_back(levels[cell] / (std::abs(slow[cell]) + 1e-3F * faint));
      evened.weights.push_back(loudness * loudness);
    }
  }
  return evened;
}

/// Fits a decaying exponential to the covariance at the near lags. The far ones stand in for the
/// squared mean, so what is left of the gesture cancels.
Wavering fit_covariance(const Evened& evened, std::size_t far_lags) {
  const View levels = evened.levels;
  Series weighted(levels.size());
  std::transform(levels.begin(), levels.end(), evened.weights.begin(), weighted.begin(),
                 std::multiplies());
  const auto sum_within = [&](std::size_t lags) {
    return dot(weighted, moving_mean(levels, lags)) * (2 * lags + 1);
  };
  const double far = (sum_within(far_lags) - sum_within(kNearLags)) / (2 * (far_lags - kNearLags));
  if (levels.size() <= kNearLags || !(far > 0.0)) return {};
  std::array<double, kNearLags + 1> covariance{};
  for (std::size_t lag = 1; lag <= kNearLags; ++lag) {
    const double both_ways =
        dot(weighted, levels.subspan(lag)) + dot(View(weighted).subspan(lag), levels);
    covariance[lag] = 0.5 * both_ways / far - 1.0;
  }

  Wavering best;
  double most_explained = 0.0;
  for (int trial = 0; trial <= kDecayTrials; ++trial) {
    const double decay_cells =
        kShortestDecayCells *
        std::pow(kLongestDecayCells / kShortestDecayCells, 1.0 * trial / kDecayTrials);
    const double keep = std::exp(-1.0 / decay_cells);
    const double in_far = std::pow(keep, kNearLags + 1) / (1.0 - keep) / (far_lags - kNearLags);
    double along = 0.0;
    double norm = 0.0;
    for (std::size_t lag = 1; lag <= kNearLags; ++lag) {
      const double shape = std::pow(keep, lag) - in_far;
      along += shape * covariance[lag];
      norm += shape * shape;
    }
    const double variance = along / norm;
    if (variance <= 0.0 || variance * along <= most_explained) continue;
    most_explained = variance * along;
    const double decay_frames = decay_cells * kCellFrames;
    best = {1.0 / (1.0 + 2.0 * decay_frames * variance), decay_frames};
  }
  return best;
}

/// The k of the collisions' sizes. The denser they are the less the skew tells, and the more this
/// falls back on a slight unevenness.
double size_factor(const Evened& evened, const Wavering& wavering, std::size_t reach) {
  constexpr double kUsual = 1.02;
  constexpr double kUsualSpread = 0.25;
  constexpr double kDensestSkewed = 0.4;
  /// Sets how fast the estimate's variance grows as bursts overlap.
  constexpr double kSkewNoise = 250.0;
  const double count = std::reduce(evened.weights.begin(), evened.weights.end(), 1e-9);
  const double mean = dot(evened.weights, evened.levels) / count;
  double next = 0.0;
  double next_but_one = 0.0;
  double triple = 0.0;
  for (std::size_t cell = 1; cell + 1 < evened.levels.size(); ++cell) {
    const double before = evened.weights[cell] * (evened.levels[cell - 1] / mean - 1.0) / count;
    const double here = evened.levels[cell] / mean - 1.0;
    const double after = evened.levels[cell + 1] / mean - 1.0;
    next += before * here;
    next_but_one += before * after;
    triple += before * here * after;
  }
  const double chance = wavering.collision_chance;
  if (!(next > 0.0 && next_but_one > 0.0) || chance > kDensestSkewed) {
    return 1.0 + (kUsual - 1.0) * (1.0 - chance);
  }

  // The ratio below has no decay in it. For sizes that are all alike it is (1 - 2p) / (1 - p),
  // less what dividing by a local mean takes from it; for others it is greater by about (k - 1)
  // / 2.
  const double ratio = 0.75 * triple / (next * next_but_one);
  const double local_share = wavering.burst_decay_frames / (kCellFrames * reach);
  const double alike = (1.0 - 2.0 * chance) / (1.0 - chance) - 2.0 * local_share;
  const double measured = 1.0 + 2.0 * (ratio - alike);
  const double overlap = chance * wavering.burst_decay_frames;
  const double variance = kSkewNoise * square(1.0 + overlap) * overlap / count;
  const double trust = square(kUsualSpread) / (square(kUsualSpread) + variance);
  return std::clamp(std::lerp(kUsual, measured, trust), 0.9, 3.0);
}

}  // namespace

Wavering measure_wavering(const Whitened& white) {
  constexpr int kRounds = 3;
  std::vector<Series> gestures;
  gestures.reserve(white.sounds.size());
  for (const Series& sound : white.sounds) gestures.push_back(cell_levels(sound, white.background));

  // The far lags must reach a few collisions, and no farther, so each round sets the next one's.
  Wavering wavering{.collision_chance = 1.0 / 64.0};
  Evened evened;
  std::size_t reach = 0;
  for (int round = 0; round < kRounds; ++round) {
    const auto far_lags = static_cast<std::size_t>(
        std::clamp(2.0 / (kCellFrames * wavering.collision_chance), 40.0, 600.0));
    if (std::exchange(reach, far_lags * 5 / 4) == far_lags * 5 / 4) break;
    evened = even_out(gestures, reach);
    wavering = fit_covariance(evened, far_lags);
  }
  wavering.collision_chance =
      std::min(wavering.collision_chance * size_factor(evened, wavering, reach), 1.0);
  return wavering;
}

}  // namespace footfall::analysis
