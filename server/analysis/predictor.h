#pragma once

#include <complex>

#include "analysis/series.h"
#include "models/all_pole.h"

namespace footfall::analysis {

/// A linear predictor: the filter A(z) = 1 + a₁/z + a₂/z² + ... that whitens a sound.
struct Predictor {
  std::vector<double> taps{1.0};
  models::Reflections reflections;
  /// The share of the sound's power that it cannot predict.
  double residual = 1.0;

  /// Of the order that the lags allow, by the Levinson-Durbin recursion (Makhoul, 1975).
  [[nodiscard]] static Predictor fit(std::span<const double> autocorrelation);

  /// Of the lowest even order whose residual is within `tolerance_db` of the highest's (Cook, 2002,
  /// 3.1). To stop at the first order that brings little would miss a later resonance.
  [[nodiscard]] static Predictor fit_sparingly(std::span<const double> autocorrelation,
                                               double tolerance_db);

  [[nodiscard]] std::size_t order() const { return taps.size() - 1; }
  [[nodiscard]] Series whiten(View sound) const;
  /// The model's power at an angle from 0 to π. Its mean over all angles is 1.
  [[nodiscard]] double power_at(double angle) const;
  [[nodiscard]] std::vector<std::complex<double>> poles() const;
};

}  // namespace footfall::analysis
