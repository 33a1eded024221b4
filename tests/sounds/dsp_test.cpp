#include <gmock/gmock.h>

#include <bit>

#include "dsp/diffuse_echo.h"
#include "dsp/kernels/harmonics.h"
#include "dsp/noise.h"
#include "support/measure.h"
#include "support/scalar_kernels.h"
#include "support/vector_targets.h"

namespace footfall::dsp {
namespace {

using test::Signal;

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
  Signal amplitudes;
  for (int number = 1; number <= 96; ++number) amplitudes.push_back(1.0F / number);
  test::on_every_vector_target([&] {
    for (const int frames : {16, 32, 64}) {
      Signal turns;
      for (int frame = 0; frame < frames; ++frame) turns.push_back(0.0413F * frame - 0.3F);
      Signal expected(frames);
      Signal actual(frames);
      sum_harmonics_twin(turns, amplitudes, {0.8F, 1.0F}, expected);
      sum_harmonics(turns, amplitudes, {0.8F, 1.0F}, actual);
      EXPECT_THAT(actual, testing::Pointwise(testing::FloatNear(1e-4F), expected));
    }
  });
}

Signal circulate_twin(const std::array<int, kEchoLines>& delays, float keep, Signal signal) {
  std::array<Signal, kEchoLines> sent;
  for (int frame = 0; frame < std::ssize(signal); ++frame) {
    const float dry = signal[frame];
    for (unsigned to = 0; to < kEchoLines; ++to) {
      float wave = 0.0F;
      for (unsigned from = 0; from < kEchoLines; ++from) {
        if (frame < delays[from]) continue;
        const float sign = std::popcount(to & from) % 2 == 0 ? 1.0F : -1.0F;
        wave += sign * keep * sent[from][frame - delays[from]];
      }
      if (to == 0) signal[frame] += wave;
      sent[to].push_back(wave + (to % 3 == 0 ? -dry : dry));
    }
  }
  return signal;
}

TEST(EchoLines, MatchTheirTwin) {
  constexpr std::array kDelays{64, 65, 79, 96, 127, 128, 150, 255};
  WhiteNoise noise(48000.0F, Seed{9}.child(0));
  const Signal input = test::record({}, 0.03, [&](auto out) { noise.render({1.0F}, out); });
  test::on_every_vector_target([&] {
    for (const std::size_t frames : {16, 32, 64}) {
      EchoLines lines;
      for (int line = 0; line < kEchoLines; ++line) lines[line] = EchoLine(kDelays[line], 0.3F);
      Signal actual = input;
      for (std::size_t at = 0; at < actual.size(); at += frames) {
        circulate(lines, 1.0F, std::span(actual).subspan(at, frames));
      }
      EXPECT_THAT(actual, testing::Pointwise(testing::FloatNear(1e-4F),
                                             circulate_twin(kDelays, 0.3F, input)));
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
