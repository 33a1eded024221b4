#include "models/splash.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "dsp/block.h"

namespace footfall::models {
namespace {

constexpr float kSplashBlockS = 64.0F / 48000.0F;

/// The case of figures 4.1 and 4.3 in De Sena et al. (2009): liquid falls into an empty tank.
class BreakingDam : public testing::Test {
 protected:
  static constexpr int kColumns = 10;
  static constexpr int kRows = 18;
  static constexpr float kDropM = 0.3F;
  static constexpr float kLevelM = kRows * Fluid::kRowM * kColumns / Fluid::kColumns;

  struct Heard {
    float time_s;
    float depth_m;
    Splash::Splat splat;
  };

  BreakingDam() {
    splash_.begin({}, 0, {}, {1});
    dsp::Random random;
    splash_.fluid().pour({0.0F, kDropM}, kColumns, kRows, random);
  }

  std::vector<Heard> listen(float seconds) {
    std::vector<Heard> heard;
    for (int block = 0; block < seconds / kSplashBlockS; ++block) {
      splash_.advance(kSplashBlockS);
      for (const Splash::Splat& splat : splash_.splats()) {
        heard.push_back({block * kSplashBlockS, splash_.resting_depth_m(), splat});
      }
    }
    return heard;
  }

  Splash splash_;
};

TEST_F(BreakingDam, KeepsItsParticlesAndSettlesLevel) {
  listen(7.0F);
  EXPECT_TRUE(listen(1.0F).empty());
  const std::span<const Fluid::Particle> particles = splash_.fluid().particles();
  ASSERT_EQ(particles.size(), kColumns * kRows);
  int on_the_left = 0;
  float highest_m = 0.0F;
  for (const auto& [position, velocity] : particles) {
    EXPECT_TRUE(position.x >= 0.0F && position.x <= Fluid::kWidthM && position.y >= 0.0F);
    EXPECT_LT(length(velocity), 0.06F);
    on_the_left += position.x < 0.5F * Fluid::kWidthM ? 1 : 0;
    highest_m = std::max(highest_m, position.y);
  }
  EXPECT_NEAR(on_the_left, 0.5 * kColumns * kRows, 5);
  EXPECT_NEAR(highest_m + 0.5F * Fluid::kRowM, kLevelM, 0.1F * kLevelM);
  EXPECT_NEAR(splash_.resting_depth_m(), kLevelM, 0.01F * kLevelM);
}

TEST_F(BreakingDam, GivesImpactsAloneUntilLiquidLiesInTheTank) {
  const std::vector<Heard> heard = listen(3.0F);
  const auto first_bubble =
      std::find_if(heard.begin(), heard.end(), [](const Heard& one) { return one.splat.bubble; });
  ASSERT_GT(first_bubble - heard.begin(), 50);
  ASSERT_GT(heard.end() - first_bubble, 50);

  const float fall_s = std::sqrt(2.0F * kDropM / 9.81F);
  EXPECT_NEAR(heard.front().time_s, fall_s, 1.5F * Fluid::kFrameS);
  EXPECT_GT(first_bubble->time_s, fall_s + 0.05F);
  for (const Heard& one : heard) EXPECT_EQ(one.splat.bubble.has_value(), one.depth_m > 0.0F);
}

/// The mean of `measure` over the splats of a leg that plunges into a pool.
template <typename Measure>
float mean_of_plunge(int rows, Measure measure) {
  Splash splash;
  splash.begin({.impact_hz = {4000.0F}}, rows, {{0.3F, 0.2F}, {0.0F, -1.3F}}, {1});
  std::vector<float> values;
  for (int block = 0; block < 600; ++block) {
    splash.advance(kSplashBlockS);
    for (const Splash::Splat& splat : splash.splats()) values.push_back(measure(splat));
  }
  EXPECT_GT(values.size(), 20);
  return std::reduce(values.begin(), values.end()) / values.size();
}

TEST(Splash, DeeperWaterMakesLargerBubblesThatRiseFaster) {
  const auto radius_m = [](const Splash::Splat& splat) { return splat.bubble.value().radius_m; };
  const auto rise = [](const Splash::Splat& splat) { return splat.bubble.value().rise; };
  EXPECT_GT(mean_of_plunge(6, radius_m), 1.2F * mean_of_plunge(2, radius_m));
  EXPECT_GT(mean_of_plunge(6, rise), 2.0F * mean_of_plunge(2, rise));
}

TEST(Splash, ClustersSoundLowerThanSingleParticles) {
  const auto share_within = [](float low_hz, float high_hz) {
    return mean_of_plunge(6, [=](const Splash::Splat& splat) {
      return splat.impact[0].hz >= low_hz && splat.impact[0].hz <= high_hz ? 1.0F : 0.0F;
    });
  };
  EXPECT_GT(share_within(3999.0F, 4001.0F), 0.5F);
  EXPECT_GT(share_within(0.0F, 2000.0F), 0.01F);
  EXPECT_EQ(share_within(4001.0F, 1e5F), 0.0F);
}

TEST(Fluid, FlowsTheSameHoweverItsTimeIsDivided) {
  const auto after_30_frames = [](float block_s) {
    Fluid fluid;
    dsp::Random random;
    fluid.pour({}, 10, 18, random);
    for (int frames = 0; frames < 30;) frames += fluid.advance(block_s) ? 1 : 0;
    return fluid.particles().back().position;
  };
  EXPECT_EQ(after_30_frames(kSplashBlockS), after_30_frames(16.0F / 96000.0F));
}

}  // namespace
}  // namespace footfall::models
