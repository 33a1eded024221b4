#include <gmock/gmock.h>

#include "dsp/kernels/fir_pair.h"
#include "dsp/kernels/gain.h"
#include "dsp/kernels/matrix.h"
#include "dsp/kernels/one_pole.h"
#include "dsp/kernels/spline.h"
#include "dsp/noise.h"
#include "support/measure.h"
#include "support/scalar_kernels.h"
#include "support/vector_targets.h"

namespace footfall::dsp {
namespace {

/// Each of the two is made afresh for every instruction set and block size.
template <typename Vector, typename Scalar>
void expect_twins(float tolerance, Vector vector, Scalar scalar) {
  test::on_every_vector_target([&] {
    for (const int frames : {16, 32, 64}) {
      const Timing timing{48000.0F, frames};
      const test::Signal expected = test::record(timing, 0.05, scalar);
      ASSERT_GT(test::peak_of(expected), 100 * tolerance);
      EXPECT_THAT(test::record(timing, 0.05, vector),
                  testing::Pointwise(testing::FloatNear(tolerance), expected));
    }
  });
}

TEST(Kernels, WhiteNoiseMatchesItsTwin) {
  const auto with = [](auto fill) {
    return [fill, stream = NoiseStream(77)](auto out) mutable { fill(stream, {0.2F, 1.0F}, out); };
  };
  expect_twins(1e-5F, with(fill_white_noise), with(test::scalar::fill_white_noise));
}

TEST(Kernels, CollisionsMatchTheirTwin) {
  const Collisions start{.keep = 0.95F, .smallest = 0.3F, .spread = 2.0F, .noise = NoiseStream(5)};
  const auto with = [&](auto render) {
    return [render, state = start](auto out) mutable { render(state, 0.02F, {0.5F, 1.0F}, out); };
  };
  expect_twins(1e-4F, with(render_collisions), with(test::scalar::render_collisions));
}

TEST(Kernels, OnePoleMatchesItsTwin) {
  const auto with = [](auto run) {
    return [run, before = 1.0F, stream = NoiseStream(2)](auto out) mutable {
      test::scalar::fill_white_noise(stream, {1.0F}, out);
      run(0.3F, 0.9F, before, out);
      before = out.back();
    };
  };
  expect_twins(1e-5F, with(run_one_pole), with(test::scalar::run_one_pole));
}

TEST(Kernels, SplineMatchesItsTwinRoundTheRingAtLongDelays) {
  test::Signal ring(1U << 15U);
  NoiseStream stream(6);
  test::scalar::fill_white_noise(stream, {1.0F}, ring);
  const auto with = [&](auto read) {
    return [&, read, first = std::size_t{28000}, delay = Ramp{29000.0F}](auto out) mutable {
      delay = {delay.to, 29000.0F + 20.0F * std::sin(0.003F * first)};
      read(ring, first, delay, out);
      first += out.size();
    };
  };
  expect_twins(1e-4F, with(read_spline), with(test::scalar::read_spline));
}

TEST(Kernels, ModalBankMatchesItsTwin) {
  ModalBank start{.count = 21};
  for (int mode = 0; mode < start.count; ++mode) {
    start.turn_real[mode] = 0.99F * std::cos(0.1F * (mode + 1));
    start.turn_imaginary[mode] = 0.99F * std::sin(0.1F * (mode + 1));
    start.input[mode] = 1.0F / (mode + 1);
    start.pickup[mode] = mode % 2 == 0 ? 1.0F : -0.5F;
  }
  const auto with = [&](auto ring) {
    return [ring, bank = start, stream = NoiseStream(1)](std::span<float> out) mutable {
      Block drive;
      test::scalar::fill_white_noise(stream, {1.0F}, drive.first(out.size()));
      const std::size_t driven = stream.place % 47 % out.size();
      ring(bank, drive.first(driven), out.first(driven));
      ring(bank, {}, out.subspan(driven));
    };
  };
  expect_twins(1e-3F, with(ring_modes), with(test::scalar::ring_modes));
}

TEST(Kernels, FilterOfEachOrderMatchesItsTwinEvenAtLowFrequencies) {
  const auto with = [](auto start) {
    return [unit = start, stream = NoiseStream(1)](auto out) mutable {
      test::scalar::fill_white_noise(stream, {1.0F}, out);
      unit.process(out);
    };
  };
  test::scalar::Cascade cascade;
  for (const Section& section :
       {Section{Shape::kHighpass, 20.0F}, Section{Shape::kPeak, 45.0F, 8.0F, 18.0F},
        Section{Shape::kHighShelf, 3000.0F, 0.7F, -9.0F}, Section{Shape::kLowpass, 9000.0F}}) {
    cascade.biquads.push_back(matched_biquad(section, 96000.0F));
    Filter filter;
    filter.design(cascade.biquads);
    expect_twins(1e-4F, with(filter), with(cascade));
  }
}

TEST(Kernels, MatrixMatchesItsTwin) {
  const auto with = [](auto mix) {
    return [mix, stream = NoiseStream(3)](std::span<float> out) mutable {
      std::array<Block, 3> noise;
      for (Block& block : noise) test::scalar::fill_white_noise(stream, {1.0F}, block.samples);
      std::array<Block, 8> outputs;
      for (int pass = 0; pass < 2; ++pass) {
        mix(noise[0].first(out.size()), noise[1].samples, noise[2].samples, outputs);
      }
      for (std::size_t frame = 0; frame < out.size(); ++frame) {
        out[frame] = outputs[(frame + frame / 8) % 8].samples[frame];
      }
    };
  };
  expect_twins(1e-4F, with(add_to_each), with(test::scalar::add_to_each));
}

TEST(Kernels, FirPairMatchesItsTwin) {
  const auto with = [](auto filter) {
    return [filter, stream = NoiseStream(4)](std::span<float> out) mutable {
      test::Signal noise(256);
      test::scalar::fill_white_noise(stream, {1.0F}, noise);
      const std::span<const float> all = noise;
      Block right;
      filter(all.first(20 + out.size()), all.subspan(100, 20), all.subspan(200, 20), out,
             right.first(out.size()));
      add_scaled(right.first(out.size()), {-0.5F}, out);
    };
  };
  expect_twins(1e-4F, with(add_fir_pair), with(test::scalar::add_fir_pair));
}

TEST(Kernels, GainsRampToTheirEndOnTheLastFrame) {
  test::on_every_vector_target([] {
    test::Signal ramp(32, 1.0F);
    scale({0.0F, 32.0F}, ramp);
    test::Signal sum(32, 1.0F);
    add_scaled(ramp, {2.0F}, sum);
    for (int frame = 0; frame < 32; ++frame) EXPECT_FLOAT_EQ(sum[frame], 2.0F * (frame + 1) + 1.0F);
  });
}

TEST(Kernels, EachSliceHasARampOfItsOwn) {
  test::on_every_vector_target([] {
    test::Signal signal(64, 0.5F);
    scale_slices({{{0.0F, 32.0F}, {32.0F, 64.0F}, {2.0F}, {64.0F, 32.0F}}}, signal);
    for (int frame = 0; frame < 32; ++frame) EXPECT_FLOAT_EQ(signal[frame], frame + 1.0F);
    EXPECT_FLOAT_EQ(signal[40], 1.0F);
    EXPECT_FLOAT_EQ(signal[63], 16.0F);
    EXPECT_FLOAT_EQ(sum_squares(std::span(signal).first(32)), 32 * 33 * 65 / 6.0F);
  });
}

TEST(Kernels, PeakIsInfiniteWhenASampleIsNotANumber) {
  test::on_every_vector_target([] {
    test::Signal signal(64, 0.25F);
    signal[37] = -0.5F;
    EXPECT_EQ(peak(signal), 0.5F);
    signal[3] = NAN;
    EXPECT_EQ(peak(signal), INFINITY);
  });
}

}  // namespace
}  // namespace footfall::dsp
