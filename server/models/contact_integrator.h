#pragma once

#include "models/hunt_crossley.h"

namespace footfall::models {

/// The four methods of De Sena et al. (2009, 2.1.2).
enum class Integrator {
  kAdamsMoulton,  ///< The trapezoidal rule, solved by Newton's method.
  kVerlet,        ///< One force a frame, and as exact as the others on a shoe's slow contact.
  kHeun,
  kRungeKutta,
};

/// Two bodies in contact, seen as one mass against a wall.
struct Contact {
  double compression_m = 0.0;
  double velocity = 0.0;  ///< In m/s, positive while they approach.
  double force_n = 0.0;   ///< As the method last worked it out.
};

/// Moves the contact on by `step_s`. `mobility` is one over the mass.
[[nodiscard]] Contact integrate(Integrator method, const HuntCrossley& law, double mobility,
                                double step_s, const Contact& now) noexcept;

}  // namespace footfall::models
