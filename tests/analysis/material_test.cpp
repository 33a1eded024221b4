#include <gtest/gtest.h>

#include "analysis/walk.h"
#include "phisem.h"
#include "soundscape/resampler.h"

namespace footfall::test {
namespace {

double mean_particles(const Phisem& phisem) {
  constexpr unsigned kShakes = 6;
  double sum = 0.0;
  for (unsigned seed = 0; seed < kShakes; ++seed) {
    sum += analysis::Walk(phisem.shake(seed)).density.particles();
  }
  return sum / kShakes;
}

TEST(Material, OneGestureGivesCooksN) {
  for (const double particles : {2, 4, 8, 16, 64, 256, 1024}) {
    EXPECT_NEAR(mean_particles({.particles = particles}) / particles, 1.0, 0.2) << particles;
  }
}

TEST(Material, NHoldsWhenOnlyPartsOfALongGestureAreUsed) {
  for (const double particles : {64, 1024}) {
    const analysis::Walk walk(Phisem{.particles = particles, .gesture_s = 5.0}.shake(1));
    EXPECT_NEAR(walk.density.particles() / particles, 1.0, 0.2) << particles;
  }
}

TEST(Material, NHoldsForOtherNoiseAndUnevenCollisions) {
  for (const double particles : {4, 64}) {
    const Phisem phisem{.particles = particles, .sizes = Phisem::Sizes::kUniform, .gaussian = true};
    EXPECT_NEAR(mean_particles(phisem) / particles, 1.0, 0.2) << particles;
  }
}

TEST(Material, OneGestureGivesTheResonanceEvenInHiss) {
  for (const double hiss_db : {-200.0, -30.0}) {
    for (const auto& [hz, radius] : {std::pair{1000.0, 0.9}, {3000.0, 0.99}, {8000.0, 0.95}}) {
      const analysis::Walk walk(
          Phisem{.radius = radius, .hz = hz, .gesture_s = 2.0, .hiss_db = hiss_db}.shake(1));
      EXPECT_NEAR(walk.resonances.strongest().hz / hz, 1.0, 0.05) << hz << ' ' << hiss_db;
      EXPECT_NEAR(walk.resonances.strongest().radius(), radius, 0.015) << hz << ' ' << hiss_db;
    }
  }
}

TEST(Material, TheResidualChoosesTheOrder) {
  const analysis::Recording one = Phisem{.particles = 256, .hz = 1000}.shake(1);
  EXPECT_EQ(analysis::Walk(one).resonances.whitener.order(), 2);

  analysis::Series two(one.samples().begin(), one.samples().end());
  const auto feedback = static_cast<float>(2 * 0.9 * std::cos(dsp::kTwoPi * 6000 / 44100));
  for (std::size_t frame = 2; frame < two.size(); ++frame) {
    two[frame] += feedback * two[frame - 1] - 0.81F * two[frame - 2];
  }
  const analysis::Resonances found = analysis::Walk({"two", two, 44100.0F}).resonances;
  EXPECT_EQ(found.whitener.order(), 4);
  EXPECT_NEAR(found.strongest().hz, 1000.0, 50.0);
}

TEST(Material, IsTheSameAtAnotherSampleRate) {
  const analysis::Recording original = Phisem{.particles = 8}.shake(1);
  const analysis::Walk expected(original);
  for (const float rate_hz : {22050.0F, 48000.0F}) {
    soundscape::Resampler resampler(original.rate_hz(), rate_hz, 1);
    analysis::Series samples;
    resampler.process(original.samples(), samples);
    const analysis::Walk walk({"resampled", samples, rate_hz});
    EXPECT_NEAR(walk.resonances.strongest().hz, 3000.0, 100.0) << rate_hz;
    EXPECT_NEAR(walk.resonances.strongest().radius(), 0.95, 0.01) << rate_hz;
    EXPECT_NEAR(walk.density.particles() / expected.density.particles(), 1.0, 0.2) << rate_hz;
  }
}

}  // namespace
}  // namespace footfall::test
