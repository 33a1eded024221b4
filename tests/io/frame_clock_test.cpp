#include <gtest/gtest.h>

#include "dsp/random.h"
#include "io/frame_clock.h"

namespace footfall::io {
namespace {

TEST(FrameClock, KeepsTheSpacingOfMessagesHoweverCallsAreBunchedAndDelayed) {
  for (const int period : {64, 1024}) {
    // The card runs 50 ppm fast, and each call is up to 0.3 ms late.
    const double frames_per_s = 48000.0 * 1.00005;
    FrameClock clock(48000.0);
    dsp::Random random(dsp::Seed{1});
    double least = 1e9;
    double most = -1e9;
    for (std::int64_t frame = 0; frame < 20 * 48000; frame += period) {
      const double due_s = 1000.0 + frame / frames_per_s;
      const double called_s = due_s + random.uniform(0.0F, 3e-4F);
      for (int block = 64; block <= period; block += 64) clock.mark(called_s, frame + block);
      const double sent_s = std::lerp(called_s, due_s + period / frames_per_s, random.uniform());
      ASSERT_GE(clock.frame_at(sent_s), frame + period);
      const double delay_frames = clock.frame_at(sent_s) - (sent_s - 1000.0) * frames_per_s;
      if (frame < 48000) continue;
      least = std::min(least, delay_frames);
      most = std::max(most, delay_frames);
    }
    EXPECT_LE(most, period + 1);
    EXPECT_LT(most - least, 10.0);
  }
}

}  // namespace
}  // namespace footfall::io
