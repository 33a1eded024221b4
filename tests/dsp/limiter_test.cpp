#include "dsp/limiter.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/measure.h"

namespace footfall::dsp {
namespace {

TEST(Limiter, LetsNothingOverItsCeilingsOrNotFiniteThrough) {
  Limiter limiter({}, {.channel = 0.9F, .sum = 1.2F});
  Random random(Seed{1});
  for (int trial = 0; trial < 3000; ++trial) {
    std::array<Block, 3> channels;
    for (Block& channel : channels) {
      const float size = random.logarithmic({1e-3F, trial % 100 == 0 ? 1e30F : 10.0F});
      for (float& sample : channel.samples) sample = size * random.normal();
      if (random.chance(0.02F)) channel.samples[random.index(64)] = trial % 2 == 0 ? NAN : INFINITY;
    }
    limiter.process(channels);
    for (int frame = 0; frame < kMaxBlockFrames; ++frame) {
      float sum = 0.0F;
      for (const Block& channel : channels) {
        ASSERT_LE(std::abs(channel.samples[frame]), 0.900001F);
        sum += std::abs(channel.samples[frame]);
      }
      ASSERT_LE(sum, 1.200001F);
    }
  }
}

TEST(Limiter, TurnsALoudToneDownCleanlyAndThenLetsGo) {
  Limiter limiter({}, {});
  int frame = 0;
  const auto play = [&](float size, double seconds) {
    return test::record({}, seconds, [&](std::span<float> out) {
      Block block;
      for (float& sample : block.samples) {
        sample = size * std::sin(kTwoPi * (frame++ % 480) / 480.0F);
      }
      limiter.process({&block, 1});
      std::copy(block.samples.begin(), block.samples.end(), out.begin());
    });
  };
  const test::Signal loud = play(4.0F, 1.2);
  const test::Spectrum spectrum(test::between(loud, 48000.0, 0.2, 1.2), 48000.0);
  EXPECT_LT(spectrum.band_db(250.0, 20000.0) - spectrum.band_db(50.0, 150.0), -40.0);
  play(0.1F, 1.0);
  EXPECT_EQ(limiter.gain(), 1.0F);
}

}  // namespace
}  // namespace footfall::dsp
