#include "models/bubble_cloud.h"

#include <gtest/gtest.h>

#include "support/measure.h"

namespace footfall::models {
namespace {

test::Signal bubble_along(const BubbleCloud::Parameters& parameters, dsp::Timing timing = {}) {
  BubbleCloud cloud(timing, {1});
  cloud.set(parameters);
  return test::record(timing, 10.0, [&](auto out) { cloud.render(0.1F, 1.0F, out); });
}

TEST(BubbleCloud, HasTheLevelAskedForWhateverItsBubbles) {
  EXPECT_NEAR(test::rms_db(bubble_along({.bubbles_per_s = 30.0F, .unevenness = 0.0F})), -20.0, 1.0);
  EXPECT_NEAR(test::rms_db(bubble_along({.bubbles_per_s = 900.0F, .unevenness = 1.0F})), -20.0,
              1.0);
  EXPECT_NEAR(test::rms_db(bubble_along({.radius_m = {0.004F, 0.01F}}, {96000, 16})), -20.0, 1.0);
}

TEST(BubbleCloud, FillsTheOctavesOfItsRadiiEvenly) {
  const test::Spectrum spectrum(
      bubble_along({.bubbles_per_s = 600.0F, .radius_m = {0.001F, 0.004F}, .rise = {}}), 48000);
  EXPECT_NEAR(spectrum.band_db(750, 1500), spectrum.band_db(1500, 3000), 1.0);
  EXPECT_LT(spectrum.band_db(4000, 8000), spectrum.band_db(1500, 3000) - 15.0);
}

TEST(BubbleCloud, ATrappedBubbleSoundsAtOnceAtItsAmplitude) {
  BubbleCloud cloud({}, {1});
  cloud.trap(0.5F);
  const test::Signal signal = test::record({}, 0.3, [&](auto out) { cloud.render(0, 0, out); });
  EXPECT_NEAR(test::peak_of(test::between(signal, 48000, 0.0, 0.001)), 0.5, 0.03);
  EXPECT_TRUE(cloud.silent());
}

}  // namespace
}  // namespace footfall::models
