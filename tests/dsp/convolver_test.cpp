#include "dsp/convolver.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/measure.h"
#include "support/vector_targets.h"

namespace footfall::dsp {
namespace {

/// The error against direct convolution, in dB, of the worst channel.
double convolution_error_db(int block_frames, std::size_t taps, std::size_t channels) {
  Random random(Seed{taps});
  std::vector<test::Signal> responses(channels);
  for (test::Signal& response : responses) {
    response.resize(taps--);
    for (float& tap : response) tap = random.normal();
  }
  // Sparse, so that the direct sum is quick.
  test::Signal input((2 * taps / block_frames + 40) * block_frames);
  for (int click = 0; click < 60; ++click) input[random.index(input.size())] = random.normal();

  std::vector<std::vector<double>> direct(channels, std::vector<double>(2 * input.size()));
  double energy = 0.0;
  for (std::size_t frame = 0; frame < input.size(); ++frame) {
    for (std::size_t channel = 0; channel < channels && input[frame] != 0.0F; ++channel) {
      for (std::size_t tap = 0; tap < responses[channel].size(); ++tap) {
        direct[channel][frame + tap] += static_cast<double>(input[frame]) * responses[channel][tap];
      }
    }
  }
  Convolver convolver(responses, block_frames);
  std::vector<Block> out(channels);
  std::vector<double> error_energy(channels);
  for (std::size_t start = 0; start < input.size(); start += block_frames) {
    convolver.process(std::span(input).subspan(start, block_frames), out);
    for (std::size_t channel = 0; channel < channels; ++channel) {
      for (int frame = 0; frame < block_frames; ++frame) {
        const double exact = direct[channel][start + frame];
        energy += exact * exact / channels;
        error_energy[channel] += std::pow(out[channel].samples[frame] - exact, 2.0);
      }
    }
  }
  return test::power_db(*std::max_element(error_energy.begin(), error_energy.end()) / energy);
}

TEST(Convolver, EqualsDirectConvolutionWithNoDelayAtEveryBlockSize) {
  for (const int block_frames : {16, 32, 64}) {
    for (const std::size_t taps : {11, 1025, 30000}) {
      EXPECT_LT(convolution_error_db(block_frames, taps, 10), -120.0)
          << block_frames << " " << taps;
    }
  }
}

TEST(Convolver, IsAsExactOnEveryVectorTarget) {
  test::on_every_vector_target([] { EXPECT_LT(convolution_error_db(64, 9000, 3), -120.0); });
}

}  // namespace
}  // namespace footfall::dsp
