#include "models/bubbles.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/measure.h"

namespace footfall::models {
namespace {

test::Signal ring_bubble(const Bubble& bubble, dsp::Timing timing = {}) {
  Bubbles bubbles(timing);
  bubbles.add(bubble);
  return test::record(timing, 0.4, [&](auto out) { bubbles.render(out); });
}

/// From the first and the last upward crossing of zero.
double crossing_hz(std::span<const float> signal, double rate_hz) {
  std::vector<double> crossings;
  for (std::size_t frame = 1; frame < signal.size(); ++frame) {
    const float before = signal[frame - 1];
    if (before >= 0.0F || signal[frame] < 0.0F) continue;
    crossings.push_back(frame + before / (before - signal[frame]));
  }
  return (crossings.size() - 1) * rate_hz / (crossings.back() - crossings.front());
}

TEST(Bubbles, RingAtThreeHertzMetresOverTheirRadius) {
  const auto pitch_hz = [](float radius_m) {
    const test::Signal signal = ring_bubble({.radius_m = radius_m, .rise = 0.0F});
    return crossing_hz(test::between(signal, 48000, 0.0, 0.015), 48000);
  };
  EXPECT_NEAR(pitch_hz(0.003F), 1000.0, 1.0);
  EXPECT_NEAR(pitch_hz(0.001F), 3000.0, 1.0);
}

TEST(Bubbles, RiseAndDecayAsVanDenDoelSaysAtAnyTiming) {
  const double damping_per_s = 0.13 / 0.005 + 0.0072 * std::pow(0.005, -1.5);
  for (const dsp::Timing timing : {dsp::Timing{22050, 64}, dsp::Timing{192000, 16}}) {
    const double rate_hz = timing.sample_rate_hz;
    const test::Signal signal = ring_bubble({.radius_m = 0.005F, .rise = 0.1F}, timing);
    const auto early = test::between(signal, rate_hz, 0.0, 0.02);
    const auto late = test::between(signal, rate_hz, 0.1, 0.12);
    EXPECT_NEAR(crossing_hz(late, rate_hz), 600.0 * (1.0 + 0.1 * damping_per_s * 0.11), 4.0);
    EXPECT_NEAR(test::rms_db(early) - test::rms_db(late), 8.686 * damping_per_s * 0.1, 0.3);
  }
}

TEST(Bubbles, AreLeftOutAboveTheNyquistFrequency) {
  EXPECT_EQ(test::peak_of(ring_bubble({.radius_m = 0.0002F}, {22050})), 0.0);
}

TEST(Bubbles, ALoudOneOutlivesACrowdOfFaintOnes) {
  Bubbles bubbles({});
  bubbles.add({.radius_m = 0.005F});
  for (int count = 0; count < 100; ++count) bubbles.add({.amplitude = 1e-4F});
  EXPECT_EQ(bubbles.sounding(), dsp::kMaxModes);
  EXPECT_GT(test::peak_of(test::record({}, 0.2, [&](auto out) { bubbles.render(out); })), 0.9);
  EXPECT_TRUE(bubbles.silent());
}

}  // namespace
}  // namespace footfall::models
