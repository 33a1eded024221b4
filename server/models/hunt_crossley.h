#pragma once

#include <cmath>

namespace footfall::models {

/// Hunt and Crossley's (1975) contact force, f = k x^α (1 + μ v), and what can be known of it
/// exactly (Marhefka and Orin, 1999). Compression x and its rate v are positive inwards.
struct HuntCrossley {
  double stiffness = 1e7;     ///< k, in N/m^α.
  double exponent = 1.5;      ///< α: 1.5 for a rounded contact.
  double loss_s_per_m = 0.5;  ///< μ.

  [[nodiscard]] double elastic_force_n(double compression_m) const noexcept {
    return compression_m > 0.0 ? stiffness * std::pow(compression_m, exponent) : 0.0;
  }
  [[nodiscard]] double force_n(double compression_m, double velocity) const noexcept {
    return elastic_force_n(compression_m) * (1.0 + loss_s_per_m * velocity);
  }

  // For a mass that meets a wall at `speed`, in m/s.

  [[nodiscard]] double deepest_m(double mass_kg, double speed) const noexcept;
  /// Negative, and the same for any mass.
  [[nodiscard]] double rebound_velocity(double speed) const noexcept;
  /// Within a fifth while μ times the speed is under 2. A shorter contact is heard as harder.
  [[nodiscard]] double rough_duration_s(double mass_kg, double speed) const noexcept;
};

}  // namespace footfall::models
