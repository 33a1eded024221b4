#include "models/impact.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/measure.h"

namespace footfall::models {
namespace {

using enum Integrator;
constexpr std::array kIntegrators{kAdamsMoulton, kVerlet, kHeun, kRungeKutta};
constexpr double kBallKg = 0.01;

struct Bounce {
  double velocity;
  double deepest_m = 0.0;
  double duration_s = 0.0;
};

Bounce off_a_wall(const HuntCrossley& law, double speed, Impact::Parameters parameters,
                  float rate_hz = 44100.0F) {
  Impact impact(rate_hz);
  impact.set(parameters);
  impact.strike({law, kBallKg, speed});
  Bounce bounce{};
  for (float sample = 0.0F; impact.touching(); bounce.duration_s += 1.0 / rate_hz) {
    impact.render({&sample, 1});
    bounce.deepest_m = std::max(bounce.deepest_m, impact.compression_m());
  }
  bounce.velocity = impact.velocity();
  return bounce;
}

struct Case {
  HuntCrossley law;
  double speed;
  Bounce exact;
  std::array<double, 4> error_percent;
};

/// The cases of De Sena et al. (2009): table 2.1(a), table 2.1(b) and figure 2.4.
const std::array<Case, 3> kCases{{
    {{1e7, 1.1, 0.1}, 0.3, {-0.294117, 1.66844e-5, 173.86e-6}, {1.293, 1.660, 1.467, -0.125}},
    {{1e9, 1.5, 0.5}, 1.0, {-0.748435, 3.89257e-5, 132.90e-6}, {2.563, 0.852, -4.680, -0.093}},
    {{1e6, 1.6, 0.5}, 0.3, {-0.272705, 3.53951e-4, 3604.6e-6}, {0.0, 0.0, 0.0, 0.0}},
}};

TEST(Impact, TheExactFiguresAreThoseOfTheTable) {
  for (const Case& row : kCases) {
    EXPECT_NEAR(row.law.rebound_velocity(row.speed), row.exact.velocity, 1e-6);
    EXPECT_NEAR(row.law.deepest_m(kBallKg, row.speed) / row.exact.deepest_m, 1.0, 1e-5);
    EXPECT_NEAR(row.law.rough_duration_s(kBallKg, row.speed) / row.exact.duration_s, 1.0, 0.2);
    const Bounce fine = off_a_wall(row.law, row.speed, {kRungeKutta, false}, 1e8F);
    EXPECT_NEAR(fine.duration_s / row.exact.duration_s, 1.0, 2e-4);
  }
}

TEST(Impact, EachIntegratorErrsAsTheTableSays) {
  for (const Case& row : kCases) {
    for (std::size_t method = 0; method < kIntegrators.size(); ++method) {
      const Bounce bounce = off_a_wall(row.law, row.speed, {kIntegrators[method], false});
      EXPECT_NEAR(100.0 * (bounce.velocity / row.law.rebound_velocity(row.speed) - 1.0),
                  row.error_percent[method], 0.005)
          << row.law.stiffness << ", method " << method;
    }
  }
}

TEST(Impact, WithTheCorrectionsABallReboundsToTheExactHeights) {
  constexpr double kGravity = 9.81;
  const auto height_m = [](double speed) { return speed * speed / (2.0 * kGravity); };
  for (const Case& row : std::span(kCases).first(2)) {
    for (const Integrator method : kIntegrators) {
      double exact = row.speed;
      double corrected = row.speed;
      double plain = row.speed;
      double worst_plain = 0.0;
      for (int bounce = 0; bounce < 10; ++bounce) {
        const Bounce now = off_a_wall(row.law, corrected, {method, true});
        EXPECT_LE(now.deepest_m, row.law.deepest_m(kBallKg, corrected));
        corrected = -now.velocity;
        plain = -off_a_wall(row.law, plain, {method, false}).velocity;
        exact = -row.law.rebound_velocity(exact);
        EXPECT_NEAR(height_m(corrected) / height_m(exact), 1.0, 1e-9);
        worst_plain = std::max(worst_plain, std::abs(height_m(plain) / height_m(exact) - 1.0));
      }
      EXPECT_GT(worst_plain, 1e-3);
    }
  }
}

TEST(Impact, NeverGainsEnergyWhateverItsSettings) {
  dsp::Random random(dsp::Seed{7});
  for (int trial = 0; trial < 1500; ++trial) {
    Modes modes;
    for (int count = random.index(6); count > 0; --count) {
      modes.push_back({random.logarithmic({10, 20000}), random.logarithmic({1e-4F, 5}),
                       random.logarithmic({1e-4F, 1e3F})});
    }
    Impact impact(random.chance(0.5F) ? 8000.0F : 96000.0F);
    impact.set({kIntegrators[trial % kIntegrators.size()]});
    impact.resonator().set(modes, random.chance(0.5F) ? random.logarithmic({1e-3F, 1e3F}) : 0.0F);
    const Impact::Blow blow{{random.logarithmic({1e3F, 1e13F}), random.uniform(1, 3),
                             random.chance(0.3F) ? 0.0 : random.logarithmic({1e-3F, 20})},
                            random.logarithmic({1e-3F, 10}),
                            random.logarithmic({1e-3F, 10})};
    impact.strike(blow);
    const double given_j = 0.5 * blow.mass_kg * blow.speed * blow.speed;
    for (int frame = 0; frame < 400; ++frame) {
      float sample = 0.0F;
      impact.render({&sample, 1});
      const double held_j =
          0.5 * blow.mass_kg * std::pow(impact.velocity(), 2.0) + impact.resonator().energy_j();
      ASSERT_LE(held_j, given_j * 1.0001) << "trial " << trial << ", frame " << frame;
    }
  }
}

TEST(Impact, AFreeBodyOfTheSameMassTakesTheWholeOfAnElasticBlow) {
  Impact impact(48000.0F);
  impact.resonator().set({}, static_cast<float>(kBallKg));
  impact.strike({{1e6, 1.5, 0.0}, kBallKg, 1.0});
  test::record({}, 0.05, [&](auto out) { impact.render(out); });
  EXPECT_NEAR(impact.velocity(), 0.0, 1e-3);
  EXPECT_NEAR(impact.resonator().contact_velocity(), 1.0, 1e-3);
}

TEST(Impact, ALightResonatorTakesEnergyFromTheRebound) {
  const auto rebound = [](float mode_mass_kg) {
    Impact impact(48000.0F);
    impact.resonator().set({{300.0F, 0.01F, mode_mass_kg}});
    impact.strike({{1e8, 1.5, 0.1}, kBallKg, 1.0});
    test::record({}, 0.05, [&](auto out) { impact.render(out); });
    return -impact.velocity();
  };
  EXPECT_NEAR(rebound(1e3F), -HuntCrossley({1e8, 1.5, 0.1}).rebound_velocity(1.0), 0.01);
  EXPECT_LT(rebound(0.03F), 0.7 * rebound(1e3F));
}

TEST(Resonator, ModesRingAtTheirFrequencyDecayAndPickup) {
  for (const float rate_hz : {44100.0F, 96000.0F}) {
    for (const Mode mode : {Mode{60.0F, 0.5F, 2.0F, 1.0F}, Mode{15000.0F, 0.2F, 2.0F, 0.25F}}) {
      Resonator resonator(rate_hz);
      resonator.set({mode});
      resonator.step(1.0F);
      const auto ring = test::record({rate_hz}, 3.0, [&](auto out) { resonator.ring(out); });
      EXPECT_NEAR(test::Spectrum(ring, rate_hz).strongest_hz(20, 20000) / mode.hz, 1.0, 0.01);
      const double fall_db = test::rms_db(test::between(ring, rate_hz, 0.0, 0.5)) -
                             test::rms_db(test::between(ring, rate_hz, 0.5, 1.0));
      EXPECT_NEAR(0.5 * 8.686 / fall_db / mode.decay_s, 1.0, 0.01);
      EXPECT_NEAR(test::peak_of(ring), mode.pickup / mode.mass_kg, 0.005);
    }
  }
}

}  // namespace
}  // namespace footfall::models
