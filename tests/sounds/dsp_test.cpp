#include <gmock/gmock.h>

#include "dsp/diffuse_echo.h"
#include "dsp/kernels/harmonics.h"
#include "dsp/noise.h"
#include "support/measure.h"
#include "support/scalar_kernels.h"
#include "support/vector_targets.h"

namespace footfall::dsp {
namespace {

void sum_harmonics_twin(std::span<const float> turns, std::span<const float> amplitudes,
                        Ramp rolloff, std::span<float> out) {
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    const double radius = test::scalar::ramp_at(rolloff, frame, out.size());
    double sum = 0.0;
    for (std::size_t index = 0; index < amplitudes.size(); ++index) {
      sum += amplitudes[index] * std::pow(radius, index) *
             std::sin(2.0 * std::numbers::pi * (index + 1) * turns[frame]);
    }
    out[frame] = static_cast<float>(sum);
  }
}

TEST(Harmonics, MatchTheirTwin) {
  test::Signal amplitudes;
  for (int number = 1; number <= 96; ++number) amplitudes.push_back(1.0F / number);
  test::on_every_vector_target([&] {
    for (const int frames : {16, 32, 64}) {
      test::Signal turns;
      for (int frame = 0; frame < frames; ++frame) turns.push_back(0.0413F * frame - 0.3F);
      test::Signal expected(frames);
      test::Signal actual(frames);
      sum_harmonics_twin(turns, amplitudes, {0.8F, 1.0F}, expected);
      sum_harmonics(turns, amplitudes, {0.8F, 1.0F}, actual);
      EXPECT_THAT(actual, testing::Pointwise(testing::FloatNear(1e-4F), expected));
    }
  });
}

TEST(DiffuseEcho, HasTheLevelAndTheDecayItIsGiven) {
  for (const float rate_hz : {22050.0F, 96000.0F}) {
    DiffuseEcho echo({.reverberation_s = 1.0F, .gain = 0.5F}, rate_hz, Seed{3});
    WhiteNoise noise(rate_hz, Seed{4}.child(0));
    const auto fed = test::record({rate_hz}, 2.0, [&](auto out) {
      noise.render({1.0F / noise_scale(rate_hz)}, out);
      echo.process(out);
    });
    const auto tail = test::record({rate_hz}, 1.0, [&](auto out) { echo.process(out); });
    EXPECT_NEAR(test::mean_power(test::between(fed, rate_hz, 1.0, 2.0)), 1.25, 0.08);
    EXPECT_NEAR(test::rms_db(test::between(tail, rate_hz, 0.1, 0.3)) -
                    test::rms_db(test::between(tail, rate_hz, 0.6, 0.8)),
                30.0, 2.0);
  }
}

}  // namespace
}  // namespace footfall::dsp
