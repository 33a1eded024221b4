#include "models/contact_integrator.h"

namespace footfall::models {
namespace {

// `h` is the step, and `kick` the velocity that one newton takes away in one step.

Contact adams_moulton(const HuntCrossley& law, double h, double kick, const Contact& now) {
  constexpr int kMostIterations = 50;
  Contact next = now;
  for (int iteration = 0; iteration < kMostIterations; ++iteration) {
    next.velocity = now.velocity - 0.5 * kick * (now.force_n + next.force_n);
    next.compression_m = now.compression_m + 0.5 * h * (now.velocity + next.velocity);

    const double elastic = law.elastic_force_n(next.compression_m);
    const double force = elastic * (1.0 + law.loss_s_per_m * next.velocity);
    const double by_compression = elastic > 0.0 ? law.exponent * force / next.compression_m : 0.0;
    const double slope =
        1.0 + kick * (0.25 * h * by_compression + 0.5 * elastic * law.loss_s_per_m);
    const double correction = (force - next.force_n) / slope;
    next.force_n += correction;
    if (std::abs(correction) <= 1e-10 * std::abs(next.force_n)) break;
  }
  return next;
}

Contact verlet(const HuntCrossley& law, double h, double kick, const Contact& now) {
  const double midway = now.velocity - 0.5 * kick * now.force_n;
  const double compression = now.compression_m + h * midway;
  const double force = law.force_n(compression, midway);
  return {compression, midway - 0.5 * kick * force, force};
}

Contact heun(const HuntCrossley& law, double h, double kick, const Contact& now) {
  const double predicted = now.velocity - kick * now.force_n;
  const double compression = now.compression_m + 0.5 * h * (now.velocity + predicted);
  const double force = law.force_n(compression, predicted);
  return {compression, now.velocity - 0.5 * kick * (now.force_n + force), force};
}

Contact runge_kutta(const HuntCrossley& law, double h, double kick, const Contact& now) {
  const double v1 = now.velocity;
  const double f1 = law.force_n(now.compression_m, v1);
  const double v2 = v1 - 0.5 * kick * f1;
  const double f2 = law.force_n(now.compression_m + 0.5 * h * v1, v2);
  const double v3 = v1 - 0.5 * kick * f2;
  const double f3 = law.force_n(now.compression_m + 0.5 * h * v2, v3);
  const double v4 = v1 - kick * f3;
  const double f4 = law.force_n(now.compression_m + h * v3, v4);
  return {now.compression_m + h * (v1 + 2.0 * (v2 + v3) + v4) / 6.0,
          v1 - kick * (f1 + 2.0 * (f2 + f3) + f4) / 6.0, f4};
}

}  // namespace

Contact integrate(Integrator method, const HuntCrossley& law, double mobility, double step_s,
                  const Contact& now) noexcept {
  const double kick = step_s * mobility;
  switch (method) {
    case Integrator::kAdamsMoulton:
      return adams_moulton(law, step_s, kick, now);
    case Integrator::kHeun:
      return heun(law, step_s, kick, now);
    case Integrator::kRungeKutta:
      return runge_kutta(law, step_s, kick, now);
    case Integrator::kVerlet:
      break;
  }
  return verlet(law, step_s, kick, now);
}

}  // namespace footfall::models
