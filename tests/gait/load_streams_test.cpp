#include <gtest/gtest.h>

#include "rig.h"
#include "walks.h"

namespace footfall::gait {
namespace {

constexpr std::array kSensorRatesHz{30.0, 60.0, 100.0, 500.0, 2000.0};

TEST(RawForce, GivesEveryStepInAnyUnitWithOffsetDriftAndNoise) {
  dsp::Random random({1});
  Match all;
  for (int trial = 0; trial < 200; ++trial) {
    const double rate_hz = kSensorRatesHz[trial % kSensorRatesHz.size()];
    const double peak = random.logarithmic({0.5F, 20'000.0F});
    const double offset = peak * random.uniform(-0.3F, 0.6F);
    const double drift_per_s = peak * random.uniform(-0.02F, 0.02F);
    const double noise = peak * random.uniform(0.0F, 0.015F);
    const double stride_s = random.uniform(0.95F, 1.5F);
    const IdealFoot foot{random.uniform(0.5F, 1.5F), stride_s, 0.6 * stride_s, 6};

    Rig rig({16000.0F, 32});
    rig.stream(Foot::kLeft, Load::kForce, rate_hz, foot.end_s(), [&](double time_s) {
      return peak * foot.force(time_s) + offset + drift_per_s * time_s + noise * random.normal();
    });
    SCOPED_TRACE(testing::Message() << trial << ": " << rate_hz << " Hz, peak " << peak);
    Match match;
    match.add(foot.landings(), rig.landings());
    EXPECT_EQ(match.found, foot.contacts);
    EXPECT_EQ(match.extra, 0);
    EXPECT_NEAR(median_of(rig.contacts, &Contact::peak), kOrdinaryStrength, 0.07);
    EXPECT_NEAR(median_of(rig.contacts, &Contact::strength), kOrdinaryStrength, 0.1);
    EXPECT_NEAR(rig.contacts.at(0).peak, kOrdinaryStrength, 0.1);
    if (rate_hz >= 100.0) all.add(foot.landings(), rig.landings());
  }
  EXPECT_LT(all.median_lateness_s(), 0.015);
}

TEST(RawForce, GivesEveryStepOnTopOfAConvertersOffset) {
  dsp::Random random({13});
  // A stream that starts under the foot has no step to give for that contact.
  for (const auto& [first_s, expected] : {std::pair{0.5, 10U}, {-0.3, 9U}}) {
    const IdealFoot foot{first_s};
    Rig rig;
    rig.stream(Foot::kLeft, Load::kHeel, 100.0, foot.end_s(), [&](double t) {
      return std::round(2048 + 600 * foot.force(t) + 2 * random.normal());
    });
    EXPECT_EQ(rig.contacts.size(), expected);
  }
}

TEST(RawForce, MakesNoStepsOfNoiseHumOrSway) {
  dsp::Random random({2});
  for (int trial = 0; trial < 100; ++trial) {
    const double rate_hz = kSensorRatesHz[trial % kSensorRatesHz.size()];
    const double noise = random.logarithmic({0.001F, 15.0F});
    // Filtered noise wanders, and looks far more like a step than white noise does.
    const double keep = trial % 2 == 0 ? 0.0 : std::exp(-40.0 / rate_hz);
    const double weight_n = trial % 3 == 0 ? random.uniform(300.0F, 900.0F) : 0.0;
    const double sway_hz = random.uniform(0.2F, 0.6F);
    double wander = 0.0;

    Rig rig({16000.0F, 64});
    const Foot foot = trial % 4 == 0 ? Foot::kAny : Foot::kLeft;
    rig.stream(foot, Load::kForce, rate_hz, 20.0, [&](double time_s) {
      wander = keep * wander + std::sqrt(1.0 - keep * keep) * random.normal();
      return weight_n * (1.0 + 0.3 * std::sin(dsp::kTwoPi * sway_hz * time_s)) + noise * wander +
             noise * std::sin(dsp::kTwoPi * 50.0 * time_s);
    });
    EXPECT_EQ(rig.contacts.size(), 0U) << trial << ": " << rate_hz << " Hz, noise " << noise;
  }
}

TEST(RawForce, KeepsSilentThroughAContactThatBeganBeforeTheStream) {
  for (const double first_s : {-0.05, -0.3, -0.6}) {
    const IdealFoot foot{first_s, 1.2, 0.72, 3};
    Rig rig;
    rig.stream(Foot::kLeft, Load::kForce, 100.0, 3.5,
               [&](double t) { return 800 * foot.force(t); });
    ASSERT_EQ(rig.contacts.size(), 2U);
    EXPECT_NEAR(rig.contacts[0].down_s, first_s + 1.21, 0.015);
    EXPECT_EQ(*std::max_element(&rig.forces[0][0], &rig.forces[0][400]), 0.0F);
  }
}

TEST(RawForce, StepsAtOnceInAStreamThatStartsFromZero) {
  const IdealFoot foot{0.0, 1.2, 0.72, 2};
  Rig rig;
  rig.stream(Foot::kLeft, Load::kForce, 200.0, 2.4, [&](double t) { return 800 * foot.force(t); });
  ASSERT_EQ(rig.contacts.size(), 2U);
  EXPECT_LT(rig.contacts[0].down_s, 0.025);
}

TEST(RawForce, MakesAHarderStepStrongerAndOutlivesAGlitch) {
  const IdealFoot foot;
  Rig rig;
  rig.stream(Foot::kLeft, Load::kForce, 200.0, foot.end_s(), [&](double time_s) {
    if (std::abs(time_s - 3.2) < 0.001) return 1e6;
    return (time_s > 11.2 ? 1600 : 800) * foot.force(time_s);
  });
  ASSERT_EQ(rig.contacts.size(), 10U);
  EXPECT_NEAR(rig.contacts[8].peak, kOrdinaryStrength, 0.05);
  EXPECT_GT(rig.contacts[9].peak, 1.3F * rig.contacts[8].peak);
  EXPECT_GT(rig.contacts[9].strength, 1.1F * rig.contacts[8].strength);
}

TEST(RawForce, IsSteadyUnderSomeoneWhoHasStoppedOnANoisySensor) {
  dsp::Random random({3});
  Rig rig;
  rig.stream(Foot::kLeft, Load::kForce, 500.0, 6.0, [&](double time_s) {
    return 700.0 * dsp::smoothstep(static_cast<float>(time_s - 1.0) / 0.1F) + 5.0 * random.normal();
  });
  ASSERT_EQ(rig.contacts.size(), 1U);
  double travel = 0.0;
  for (std::size_t block = 1500; block < rig.forces[0].size(); ++block) {
    travel += std::abs(rig.forces[0][block] - rig.forces[0][block - 1]);
  }
  // A step's own force travels 1.8 in under a second.
  EXPECT_LT(travel / 4.0, 0.02);
}

TEST(Stream, HasNoStaircaseAt30Hz) {
  const IdealFoot foot;
  Rig rig;
  rig.stream(Foot::kLeft, Load::kGrf, 30.0, 1.6, [&](double t) { return 0.7 * foot.force(t); });
  const std::vector<float>& force = rig.forces[0];
  float sharpest = 0.0F;
  for (std::size_t at = 2; at < force.size(); ++at) {
    sharpest = std::max(sharpest, std::abs(force[at] - 2 * force[at - 1] + force[at - 2]));
  }
  // The samples themselves jump by 0.2.
  EXPECT_LT(sharpest, 0.002F);
  EXPECT_NEAR(rig.contacts.at(0).peak, 0.7, 0.02);
}

TEST(Stream, GivesTheSameStepsWhenItArrivesInBursts) {
  const IdealFoot foot;
  Rig rig;
  for (int sample = 0; sample < 200 * foot.end_s(); ++sample) {
    const double arrival_s = (1 + sample / 6) * 0.03;  // NOLINT(bugprone-integer-division)
    const auto force_n = static_cast<float>(800 * foot.force(sample / 200.0));
    rig.gait.load(Foot::kLeft, Load::kForce, force_n, rig.at(arrival_s));
  }
  EXPECT_EQ(rig.contacts.size(), 10U);
  for (const Contact& contact : rig.contacts) EXPECT_NEAR(contact.strength, 0.7, 0.07);
}

TEST(Stream, ReleasesItsFootWhenItStopsAndMakesNoStepWhenItResumes) {
  Rig rig;
  const auto standing = [](double time_s) { return time_s < 0.2 ? 0.0 : 0.6; };
  rig.stream(Foot::kLeft, Load::kGrf, 100.0, 0.5, standing);
  rig.at(1.0);
  EXPECT_TRUE(rig.gait.idle());
  rig.stream(Foot::kLeft, Load::kGrf, 100.0, 1.5, standing);
  ASSERT_EQ(rig.contacts.size(), 1U);
  EXPECT_NEAR(rig.contacts[0].up_s.value_or(0), 0.75, 0.02);
}

TEST(Grf, IsWeakerWhenItIsWeaker) {
  const IdealFoot foot;
  float weaker = 0.0F;
  for (const double peak : {0.15, 0.35, 0.7, 1.0}) {
    Rig rig;
    rig.stream(Foot::kLeft, Load::kGrf, 200.0, 5.0, [&](double t) { return peak * foot.force(t); });
    ASSERT_EQ(rig.contacts.size(), 4U);
    const Contact& last = rig.contacts.back();
    EXPECT_NEAR(last.peak, peak, 0.02);
    EXPECT_GT(last.strength, 1.1F * weaker);
    EXPECT_NEAR(last.strength, kOrdinaryStrength * std::sqrt(peak / kOrdinaryStrength), 0.1);
    weaker = last.strength;
  }
}

TEST(Shoe, RollsWhenItsToeIsPressedAndBridgesTheArch) {
  const IdealFoot foot;
  Rig rig;
  for (int sample = 0; sample < 100 * foot.end_s(); ++sample) {
    const double time_s = sample / 100.0;
    const bool tiptoe = time_s > 11.2;
    const int frame = rig.at(time_s);
    const double heel = tiptoe ? 0.0 : foot.hump(time_s, 0.0, 0.35);
    rig.gait.load(Foot::kRight, Load::kHeel, static_cast<float>(40 + 900 * heel), frame);
    rig.gait.load(Foot::kRight, Load::kToe, static_cast<float>(3.3 * foot.hump(time_s, 0.45, 1)),
                  frame);
  }
  ASSERT_EQ(rig.contacts.size(), 10U);
  const Contact& usual = rig.contacts[5];
  EXPECT_NEAR(usual.roll_s.value_or(0) - usual.down_s, 0.45 * foot.stance_s, 0.02);
  EXPECT_NEAR(usual.up_s.value_or(0) - usual.down_s, foot.stance_s, 0.03);
  EXPECT_NEAR(usual.peak, kOrdinaryStrength, 0.05);
  EXPECT_TRUE(!usual.toe_first && rig.contacts[9].toe_first);
}

TEST(Shoe, MayBeASwitch) {
  const IdealFoot foot;
  Rig rig;
  rig.stream(Foot::kAny, Load::kHeel, 100.0, foot.end_s(),
             [&](double time_s) { return foot.progress(time_s) < 0.5 ? 1.0 : 0.0; });
  EXPECT_EQ(rig.landings(Foot::kLeft).size(), 5U);
  EXPECT_EQ(rig.landings(Foot::kRight).size(), 5U);
}

TEST(SharedBelt, GivesAlternateStepsThoughItsForceNeverFallsToZero) {
  for (const double step_s : {0.5, 0.6, 0.75}) {
    const IdealFoot left{-1.0, 2 * step_s, 1.24 * step_s, 30};
    const IdealFoot right{-1.0 + step_s, 2 * step_s, 1.24 * step_s, 30};
    Rig rig;
    rig.stream(Foot::kAny, Load::kForce, 200.0, 20.0,
               [&](double t) { return 800 * (left.force(t) + right.force(t)); });
    // The first 1.4 s could be one foot's stance.
    EXPECT_NEAR(rig.contacts.size(), 18.6 / step_s, 1.5);
    EXPECT_NEAR(rig.landings(Foot::kLeft).size(), rig.landings(Foot::kRight).size(), 1);
    EXPECT_NEAR(rig.gait.cadence(), 60.0 / step_s, 2.0);
  }
}

}  // namespace
}  // namespace footfall::gait
