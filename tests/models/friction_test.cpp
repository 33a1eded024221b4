#include "models/friction.h"

#include <gtest/gtest.h>

#include "support/measure.h"

namespace footfall::models {
namespace {

constexpr float kPressN = 100.0F;

struct Dragging {
  double slips_per_s = 0.0;
  double stuck_share = 0.0;
  test::Signal sound;
};

Dragging drag(float m_per_s, Friction::Parameters parameters, float rate_hz = 48000.0F) {
  const dsp::Timing timing{rate_hz, dsp::kMinBlockFrames};
  Friction friction(timing, dsp::Seed{1}.child(0));
  friction.set(parameters);
  test::record(timing, 0.5, [&](auto out) { friction.render(m_per_s, kPressN, out); });
  Dragging result;
  bool slipping = false;
  result.sound = test::record(timing, 2.0, [&](auto out) {
    friction.render(m_per_s, kPressN, out);
    const float slip = friction.slip_m_per_s() / m_per_s;
    if (slip > 10.0F && !slipping) result.slips_per_s += 0.5;
    slipping = slip > (slipping ? 1.0F : 10.0F);
    if (std::abs(slip) < 0.5F) result.stuck_share += 0.5 * timing.block_s();
  });
  return result;
}

TEST(Friction, DraggedSlowlyItSticksAndSlipsAtARateThatFollowsTheSpeed) {
  const Friction::Parameters smooth{.spring_hz = 300.0F, .roughness = 0.0F};
  const Dragging slow = drag(0.04F, smooth);
  EXPECT_GT(slow.stuck_share, 0.8);
  // The spring must take up the drop from static to dynamic friction, and what a slip overshoots.
  const double spring_n_per_m = smooth.mass_kg * std::pow(dsp::kTwoPi * smooth.spring_hz, 2.0);
  const double drop_n = (smooth.static_friction - smooth.dynamic_friction) * kPressN;
  EXPECT_GT(slow.slips_per_s, spring_n_per_m * 0.04 / (2.0 * drop_n));
  EXPECT_LT(slow.slips_per_s, spring_n_per_m * 0.04 / drop_n * 1.2);
  EXPECT_NEAR(drag(0.08F, smooth).slips_per_s / slow.slips_per_s, 2.0, 0.4);
  EXPECT_NEAR(drag(0.04F, smooth, 96000.0F).slips_per_s / slow.slips_per_s, 1.0, 0.1);
}

TEST(Friction, DraggedFastItSlidesAndOnlyRoughnessIsHeard) {
  EXPECT_LT(test::rms_db(drag(5.0F, {.roughness = 0.0F}).sound), -50.0);
  for (const float beta : {0.5F, 1.5F}) {
    const Dragging fast = drag(5.0F, {.roughness = 0.01F, .roughness_beta = beta});
    EXPECT_EQ(fast.stuck_share, 0.0);
    const test::Spectrum spectrum(fast.sound, 48000.0);
    EXPECT_NEAR(1.0 - (spectrum.octave_db(8000) - spectrum.octave_db(250)) / test::power_db(32.0),
                beta, 0.1);
  }
}

}  // namespace
}  // namespace footfall::models
