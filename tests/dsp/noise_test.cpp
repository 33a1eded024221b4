#include "dsp/noise.h"

#include <gtest/gtest.h>

#include "support/measure.h"

namespace footfall::dsp {
namespace {

TEST(WhiteNoise, HasTheSamePowerInAnOctaveAtEveryRate) {
  for (const float rate_hz : {44100.0F, 96000.0F}) {
    WhiteNoise noise(rate_hz, Seed{1}.child(0));
    const auto signal = test::record({rate_hz}, 4.0, [&](auto out) { noise.render({1.0F}, out); });
    EXPECT_NEAR(test::Spectrum(signal, rate_hz).band_db(2000, 4000), test::power_db(1 / 12.0), 0.2);
  }
}

TEST(FractalNoise, FallsWithTheSlopeItIsGiven) {
  for (const float beta : {0.0F, 0.5F, 1.0F, 1.5F, 2.0F}) {
    FractalNoise noise(48000.0F, Seed{2}.child(0), beta);
    const auto signal = test::record({}, 10.0, [&](auto out) { noise.render({1.0F}, out); });
    const test::Spectrum spectrum(signal, 48000.0);
    // An octave's width doubles, which adds 1 to the slope of its power.
    for (const double hz : {125.0, 1000.0}) {
      const double rise_db = spectrum.octave_db(8 * hz) - spectrum.octave_db(hz);
      EXPECT_NEAR(1.0 - rise_db / test::power_db(8.0), beta, 0.1) << hz;
    }
    EXPECT_NEAR(test::rms_db(signal), 0.0, 1.0) << beta;
  }
}

}  // namespace
}  // namespace footfall::dsp
