#include "analysis/two_poles.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace footfall::analysis {
namespace {

/// Least squares for the two taps that predict a value from the two before it.
class TwoTapFit {
 public:
  void add(double value, double last, double second_last, double weight = 1.0) {
    const std::array terms{1.0, value, last, second_last};
    for (std::size_t row = 0; row < terms.size(); ++row) {
      for (std::size_t column = 0; column < terms.size(); ++column) {
        sums_[row][column] += weight * terms[row] * terms[column];
      }
    }
  }

  [[nodiscard]] Predictor solve() const {
    // About the means: in a silence, the least offset would pass for a very low resonance.
    const auto moment = [this](std::size_t row, std::size_t column) {
      return sums_[row][column] - sums_[0][row] * sums_[0][column] / sums_[0][0];
    };
    const double determinant = moment(2, 2) * moment(3, 3) - square(moment(2, 3));
    if (!(determinant > 0.0)) return {{1.0, 0.0, 0.0}};
    return {{1.0, (moment(1, 3) * moment(2, 3) - moment(1, 2) * moment(3, 3)) / determinant,
             (moment(1, 2) * moment(2, 3) - moment(1, 3) * moment(2, 2)) / determinant}};
  }

 private:
  std::array<std::array<double, 4>, 4> sums_{};
};

/// One over the power around each sample of a whitened gesture.
Series trust_in(Series white, float background_rms) {
  constexpr std::size_t kReach = 12;
  constexpr double kRange = 1e-5;
  constexpr double kAboveBackground = 300.0;
  const double background = kAboveBackground * square(background_rms);
  for (float& sample : white) sample *= sample;
  Series trust = moving_mean(white, kReach);
  const auto floor = static_cast<float>(std::max({kRange * largest(trust), background, 1e-20}));
  for (float& power : trust) power = 1.0F / (power + floor);
  return trust;
}

/// Whether a predictor leaves nothing that a longer one could predict, beyond chance.
bool leaves_white(Whitened white, std::span<const Series> trusts) {
  constexpr std::size_t kLags = 8;
  std::vector<double> lags(kLags + 1);
  double fourth = 0.0;
  for (std::size_t gesture = 0; gesture < trusts.size(); ++gesture) {
    Series& even = white.sounds[gesture];
    const Series& trust = trusts[gesture];
    const auto offset =
        static_cast<float>(dot(even, trust) / std::reduce(trust.begin(), trust.end(), 0.0));
    for (std::size_t index = 0; index < even.size(); ++index) {
      even[index] = (even[index] - offset) * std::sqrt(trust[index]);
      fourth += square(square(even[index]));
    }
    add_autocorrelation(even, lags);
  }
  // Each tap predicts one sample's worth of white noise by chance.
  const double samples = 3.0 * square(lags[0]) / fourth;
  return 1.0 - Predictor::fit(lags).residual < 0.002 + 5.0 * kLags / samples;
}

}  // namespace

std::optional<Predictor> fit_lone_resonance(const Gestures& gestures, Predictor predictor) {
  constexpr int kRounds = 2;
  std::vector<Series> trusts(gestures.sounds.size());
  for (int round = 0; round < kRounds; ++round) {
    Whitened white(gestures, predictor);
    TwoTapFit fit;
    for (std::size_t gesture = 0; gesture < trusts.size(); ++gesture) {
      const View sound = gestures.sounds[gesture];
      const Series& trust = trusts[gesture] =
          trust_in(std::move(white.sounds[gesture]), white.background);
      for (std::size_t index = 2; index < sound.size(); ++index) {
        fit.add(sound[index], sound[index - 1], sound[index - 2], trust[index]);
      }
    }
    predictor = fit.solve();
  }
  return leaves_white({gestures, predictor}, trusts) ? std::optional(predictor) : std::nullopt;
}

std::optional<Predictor> fit_masked_resonance(std::span<const double> lags) {
  constexpr double kMostMisfit = 0.05;
  TwoTapFit fit;
  for (std::size_t lag = 3; lag < lags.size(); ++lag) {
    fit.add(lags[lag], lags[lag - 1], lags[lag - 2]);
  }
  const Predictor predictor = fit.solve();
  std::vector<double> ringing(lags.begin(), lags.end());
  double misfit = 0.0;
  double size = 0.0;
  for (std::size_t lag = 3; lag < lags.size(); ++lag) {
    ringing[lag] = -predictor.taps[1] * ringing[lag - 1] - predictor.taps[2] * ringing[lag - 2];
    misfit += square(ringing[lag] - lags[lag]);
    size += square(lags[lag]);
  }
  const bool rings = square(predictor.taps[1]) < 4.0 * predictor.taps[2];
  return rings && misfit < kMostMisfit * size ? std::optional(predictor) : std::nullopt;
}

}  // namespace footfall::analysis
