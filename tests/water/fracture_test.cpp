#include <gtest/gtest.h>

#include <map>

#include "footsteps/ice_contact.h"
#include "gait/step_shape.h"

namespace footfall::footsteps {
namespace {

/// A foot on a fresh sheet, whose flaws come from the test's seed.
class IceUnderfoot : public testing::TestWithParam<int> {
 protected:
  using Cracks = std::vector<IceContact::Crack>;

  Cracks step(float mass_kg, float strength, models::Vec2 at = {}, float held_s = 0.0F) {
    const gait::StepShape shape = gait::draw_step(
        {.strength = strength, .step_s = 0.6F, .stride_s = 1.2F, .held = held_s > 0.0F}, random_);
    Cracks cracks;
    const float block_s = dsp::Timing{}.block_s();
    for (int block = 0; block * block_s < shape.length_s() + held_s; ++block) {
      gait::Tread tread{.force = shape.force_at(block * block_s)};
      if (block == 0) tread.touches.push_back({.strength = shape.strength});
      if (const auto crack = contact_.press(tread, mass_kg, at, {}, sheet_)) {
        cracks.push_back(*crack);
      }
    }
    return cracks;
  }

  int ordinary_steps_until_it_cracks(models::Vec2 at) {
    int steps = 1;
    while (steps < 100 && step(75.0F, gait::kOrdinaryStrength, at).empty()) ++steps;
    return steps;
  }

  dsp::Random random_{{static_cast<std::uint64_t>(GetParam())}};
  models::IceSheet sheet_{random_.seed()};
  IceContact contact_{{}, random_.seed()};
};

TEST_P(IceUnderfoot, StaysWholeUnderALightOrACarefulWalker) {
  const float fresh = sheet_.strength_at({});
  for (int count = 0; count < 100; ++count) {
    ASSERT_TRUE(step(45.0F, gait::kOrdinaryStrength).empty());
    ASSERT_TRUE(step(75.0F, 0.4F).empty());
  }
  EXPECT_EQ(sheet_.strength_at({}), fresh);
}

TEST_P(IceUnderfoot, CracksInABurstUnderAHeavyStamp) { EXPECT_GE(step(110.0F, 1.0F).size(), 6); }

TEST_P(IceUnderfoot, CracksSoonerWhereItHasBeenTroddenUntilItFreezesAgain) {
  const models::Vec2 spot{1.0F, -1.0F};
  const int when_fresh = ordinary_steps_until_it_cracks(spot);
  EXPECT_GE(when_fresh, 2);
  EXPECT_LE(when_fresh, 16);

  for (int count = 0; count < 8; ++count) step(75.0F, gait::kOrdinaryStrength, spot);
  EXPECT_EQ(ordinary_steps_until_it_cracks(spot), 1);
  EXPECT_TRUE(step(75.0F, gait::kOrdinaryStrength, {-4.0F, 3.0F}).empty());

  sheet_.freeze();
  EXPECT_GE(ordinary_steps_until_it_cracks(spot), 2);
}

TEST_P(IceUnderfoot, IsNotWornByStandingOnIt) {
  step(75.0F, gait::kOrdinaryStrength, {}, 0.1F);
  const float after_a_moment = sheet_.strength_at({});
  sheet_.freeze();
  EXPECT_TRUE(step(75.0F, gait::kOrdinaryStrength, {}, 20.0F).empty());
  EXPECT_NEAR(sheet_.strength_at({}), after_a_moment, 1e-4F);
}

TEST_P(IceUnderfoot, CracksSpreadFromTheFootAsUnbrokenLines) {
  const models::Vec2 foot{-3.0F, 40.0F};
  std::map<int, models::Vec2> tips;
  float farthest_m = 0.0F;
  for (int count = 0; count < 3; ++count) {
    for (const auto& [segment, strength] : step(110.0F, 1.0F, foot)) {
      EXPECT_EQ(segment.from, tips.try_emplace(segment.line, foot).first->second);
      tips[segment.line] = segment.to;
      farthest_m = std::max(farthest_m, length(segment.to - foot));
    }
  }
  EXPECT_GE(tips.size(), 5);
  EXPECT_GT(farthest_m, 1.0F);
  EXPECT_LE(farthest_m, Ice{}.crack_reach_m);
}

INSTANTIATE_TEST_SUITE_P(Seeds, IceUnderfoot, testing::Range(1, 5));

}  // namespace
}  // namespace footfall::footsteps
