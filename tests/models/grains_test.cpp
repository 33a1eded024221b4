#include <gtest/gtest.h>

#include "models/crumpling.h"
#include "models/particles.h"
#include "models/soft_impact.h"
#include "support/measure.h"

namespace footfall::models {
namespace {

/// The times at which a burst starts out of silence.
std::vector<double> burst_times_s(const test::Signal& signal, double rate_hz) {
  std::vector<double> times;
  std::size_t quiet = 1000;
  for (std::size_t frame = 0; frame < signal.size(); ++frame) {
    const bool loud = std::abs(signal[frame]) > 1e-3F;
    if (loud && quiet > 8) times.push_back(frame / rate_hz);
    quiet = loud ? 0 : quiet + 1;
  }
  return times;
}

void expect_poisson(const std::vector<double>& times_s, double seconds, double per_s) {
  EXPECT_NEAR(times_s.size() / seconds / per_s, 1.0, 0.08);
  // Of exponential waits, a share of 1/e is longer than their mean.
  double longer = 0.0;
  for (std::size_t index = 1; index < times_s.size(); ++index) {
    longer += times_s[index] - times_s[index - 1] > 1.0 / per_s ? 1.0 : 0.0;
  }
  EXPECT_NEAR(longer / times_s.size(), std::exp(-1.0), 0.04);
}

TEST(Particles, CollideAsAPoissonProcess) {
  Particles particles({}, dsp::Seed{1}.child(0));
  particles.set({.collisions_per_s = 40.0F, .burst_decay_s = 5e-5F, .unevenness = 0.0F});
  const auto sound = test::record({}, 60.0, [&](auto out) { particles.render({1.0F}, 0.5F, out); });
  expect_poisson(burst_times_s(sound, 48000.0), 60.0, 20.0);
}

TEST(Particles, AreAsLoudAsTheirEnergyHoweverDense) {
  for (const float per_s : {200.0F, 2000.0F, 20000.0F}) {
    Particles particles({}, dsp::Seed{2}.child(0));
    particles.set({per_s, 0.001F, 0.8F});
    const auto sound =
        test::record({}, 10.0, [&](auto out) { particles.render({0.1F}, 1.0F, out); });
    EXPECT_NEAR(test::rms_db(sound), -20.0, 0.5) << per_s;
  }
}

TEST(Crumpling, BreaksAsAPoissonProcessAndLessOftenWhereItResists) {
  for (const auto& [resistance, per_s] : {std::pair{0.5F, 20.0}, {0.75F, 10.0}}) {
    Crumpling crumpling({}, dsp::Seed{3});
    crumpling.set({20.0F, -1.4F, resistance, {6000.0F, 9000.0F}, 1.0F});
    const auto sound =
        test::record({}, 120.0, [&](auto out) { crumpling.render(1.0F, 1.0F, out); });
    expect_poisson(burst_times_s(sound, 48000.0), 120.0, per_s);
  }
}

TEST(Crumpling, EnergiesFollowThePowerLaw) {
  for (const float exponent : {-0.5F, -1.0F, -1.6F}) {
    Crumpling crumpling({}, dsp::Seed{4});
    crumpling.set({.energy_exponent = exponent});
    std::array<double, 3> in_decade{};
    for (int event = 0; event < 200000; ++event) {
      ++in_decade.at(std::min(static_cast<int>(-std::log10(crumpling.draw_event().energy)), 2));
    }
    EXPECT_NEAR(std::log10(in_decade[0] / in_decade[2]) / 2.0 - 1.0, exponent, 0.02);
  }
}

TEST(Crumpling, FollowsTheForceAndIsSilentWithoutIt) {
  Crumpling crumpling({}, dsp::Seed{5});
  crumpling.set({.events_per_s = 1000.0F});
  for (const float force : {1.0F, 0.1F}) {
    const auto sound =
        test::record({}, 10.0, [&](auto out) { crumpling.render(force, 1.0F, out); });
    EXPECT_NEAR(test::rms_db(test::between(sound, 48000.0, 0.1, 10.0)), dsp::db_from_gain(force),
                1.5);
  }
  test::record({}, 0.1, [&](auto out) { crumpling.render(0.0F, 1.0F, out); });
  EXPECT_TRUE(crumpling.silent());
}

TEST(SoftImpact, FollowsItsEnvelope) {
  SoftImpact burst({}, dsp::Seed{6}.child(0));
  burst.set(
      {.attack_s = 0.1F, .decay_s = 0.02F, .sustain = 0.25F, .hold_s = 0.3F, .release_s = 0.05F},
      {}, {});
  burst.strike(1.0F);
  const auto sound = test::record({}, 1.2, [&](auto out) { burst.render(out); });
  const auto level_db = [&](double at_s) {
    return test::rms_db(test::between(sound, 48000.0, at_s - 0.005, at_s + 0.005));
  };
  EXPECT_NEAR(level_db(0.05), -6.0, 0.7);
  EXPECT_NEAR(level_db(0.35), -12.0, 0.7);
  EXPECT_NEAR(level_db(0.5), -12.0 - 2.0 * 8.686, 0.7);
  EXPECT_TRUE(burst.silent());
}

TEST(SoftImpact, RingsItsResonator) {
  SoftImpact burst({}, dsp::Seed{6}.child(0));
  burst.set({}, {}, {{700.0F, 0.2F, 1e-3F}});
  burst.strike(1.0F);
  const auto sound = test::record({}, 1.0, [&](auto out) { burst.render(out); });
  EXPECT_NEAR(test::Spectrum(sound, 48000.0).strongest_hz(50, 20000), 700.0, 7.0);
}

}  // namespace
}  // namespace footfall::models
