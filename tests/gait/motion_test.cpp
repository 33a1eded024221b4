#include <gtest/gtest.h>

#include "rig.h"
#include "walks.h"

namespace footfall::gait {
namespace {

template <typename Path>
Rig track(double rate_hz, double end_s, Path path) {
  Rig rig({16000.0F, 32});
  for (int sample = 0; sample < rate_hz * end_s; ++sample) {
    rig.gait.position(Foot::kLeft, path(sample / rate_hz), rig.at(sample / rate_hz));
  }
  return rig;
}

Vec3 jitter(dsp::Random& random, float size) {
  return Vec3{random.normal(), random.normal(), random.normal()} * size;
}

TEST(Marker, LandsOverGroundOnABeltAndOnTheSpotAtAnyHeightAndRate) {
  dsp::Random random({4});
  const IdealFoot foot{1.5, 1.1, 0.55, 10};
  for (const double rate_hz : {30.0, 90.0, 240.0}) {
    for (const auto& [stride_m, belt_m_per_s] : {std::pair{1.3, 0.0}, {1.3, 1.18}, {0.0, 0.0}}) {
      const double length_m = stride_m;
      const double speed = belt_m_per_s;
      const float height_m = random.uniform(-0.1F, 0.2F);
      const Rig rig = track(rate_hz, foot.end_s(), [&](double time_s) {
        const Vec3 shift{0.0F, static_cast<float>(-speed * time_s), height_m};
        return foot.heel(time_s, length_m) + shift + jitter(random, 0.0005F);
      });
      SCOPED_TRACE(testing::Message() << rate_hz << " Hz, " << length_m << " m, " << speed);
      Match match;
      match.add(foot.landings(), rig.landings());
      EXPECT_EQ(match.found, 10);
      EXPECT_EQ(match.extra, 0);
      EXPECT_LT(match.median_error_s(), 0.04);
      EXPECT_NEAR(median_of(rig.contacts, &Contact::strength), length_m > 0 ? 0.7 : 0.45, 0.07);
    }
  }
}

TEST(Marker, MakesNoStepOfBeingLost) {
  const IdealFoot foot{1.5, 1.1, 0.55, 10};
  const float nan = std::nanf("");
  for (int kind = 0; kind < 3; ++kind) {
    for (const double lost_for_s : {0.03, 0.1, 0.4}) {
      Vec3 last;
      const Rig rig = track(100.0, foot.end_s(), [&](double time_s) {
        // It is lost at a different point of each stride.
        if (time_s < 2.0 || std::fmod(time_s, 1.23) > lost_for_s) {
          return last = foot.heel(time_s, 1.3);
        }
        return kind == 0 ? Vec3{nan, nan, nan} : kind == 1 ? Vec3{} : last;
      });
      Match match;
      match.add(foot.landings(), rig.landings());
      EXPECT_EQ(match.extra, 0) << kind << " for " << lost_for_s;
      EXPECT_GE(match.found, lost_for_s < 0.15 ? 9 : 4) << kind << " for " << lost_for_s;
    }
  }
}

TEST(Marker, MayRepeatItsPosesAsAGameDoes) {
  const IdealFoot foot{1.5, 1.1, 0.55, 10};
  const Rig rig = track(144.0, foot.end_s(), [&](double time_s) {
    return foot.heel(std::floor(time_s * 60) / 60, 1.3);
  });
  Match match;
  match.add(foot.landings(), rig.landings());
  EXPECT_EQ(match.found, 10);
  EXPECT_EQ(match.extra, 0);
}

TEST(Marker, StandsStillThroughJitterAndLetsGoWhenItsStreamStops) {
  dsp::Random random({5});
  const IdealFoot foot{1.0, 1.1, 0.55, 1};
  Rig rig =
      track(120.0, 20.0, [&](double t) { return foot.heel(t, 1.3) + jitter(random, 0.002F); });
  ASSERT_EQ(rig.contacts.size(), 1U);
  EXPECT_FALSE(rig.contacts[0].up_s);
  EXPECT_NEAR(rig.gait.whereabouts(Foot::kLeft).value_or(Vec3{}).y, 1.3, 0.01);
  rig.at(20.5);
  EXPECT_TRUE(rig.gait.idle());
  EXPECT_FALSE(rig.gait.whereabouts(Foot::kLeft));
}

TEST(Marker, GivesNoContactsWhereAForceArrives) {
  const IdealFoot foot{1.5, 1.1, 0.55, 5};
  Rig rig;
  for (int sample = 0; sample < 100 * foot.end_s(); ++sample) {
    const double time_s = sample / 100.0;
    const int frame = rig.at(time_s);
    rig.gait.position(Foot::kLeft, foot.heel(time_s, 1.3), frame);
    rig.gait.load(Foot::kLeft, Load::kForce, static_cast<float>(800 * foot.force(time_s)), frame);
  }
  EXPECT_EQ(rig.contacts.size(), 5U);
}

template <typename Feel>
Rig wear(Foot foot, double end_s, Feel feel) {
  Rig rig({16000.0F, 32});
  for (int sample = 0; sample < 100 * end_s; ++sample) {
    rig.gait.acceleration(foot, feel(sample / 100.0), rig.at(sample / 100.0));
  }
  return rig;
}

TEST(Accelerometer, CountsTheBouncesOfABodyWithOrWithoutGravity) {
  dsp::Random random({6});
  for (const float gravity : {9.81F, 0.0F}) {
    for (const double step_s : {0.35, 0.55, 0.8}) {
      const Rig rig = wear(Foot::kAny, 30 * step_s, [&](double time_s) {
        const auto bounce = static_cast<float>(-2.5 * std::sin(dsp::kTwoPi * time_s / step_s));
        return Vec3{0.0F, 0.6F, 0.8F} * (gravity + bounce) + jitter(random, 0.2F);
      });
      EXPECT_NEAR(rig.contacts.size(), 30, 1) << gravity << ", " << step_s;
      EXPECT_EQ(rig.slid_s, 0.0);
    }
  }
}

TEST(Accelerometer, ScrapesWhileItVibratesAndIsOtherwiseSilent) {
  dsp::Random random({7});
  for (const Foot foot : {Foot::kLeft, Foot::kAny}) {
    const Rig rig = wear(foot, 10.0, [&](double time_s) {
      return Vec3{0.0F, 0.0F, 9.81F} + jitter(random, time_s > 4.0 && time_s < 5.0 ? 2.5F : 0.1F);
    });
    EXPECT_EQ(rig.contacts.size(), 0U);
    EXPECT_NEAR(rig.slid_s, 1.0, 0.3);
  }
}

}  // namespace
}  // namespace footfall::gait
