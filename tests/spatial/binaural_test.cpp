#include "spatial/binaural.h"

#include <gtest/gtest.h>

#include "dsp/filter.h"
#include "spatial/harmonics.h"
#include "spatial/panner.h"
#include "support/measure.h"

namespace footfall::spatial {
namespace {

using Ears = std::array<test::Signal, 2>;

/// The lag of the right ear, below 1.2 kHz.
double time_difference_us(Ears ears) {
  for (test::Signal& ear : ears) {
    ear.resize(1024);
    dsp::Filter band;
    const dsp::Section top{dsp::Shape::kLowpass, 1200.0F};
    band.design({top, top, {dsp::Shape::kHighpass, 300.0F}}, 48000.0F);
    band.process(ear);
  }
  std::pair<double, int> best{};
  for (int lag = -48; lag <= 48; ++lag) {
    double likeness = 0.0;
    for (int frame = std::max(0, -lag); frame < 900; ++frame) {
      likeness += ears[0][frame] * ears[1][frame + lag];
    }
    best = std::max(best, {likeness, lag});
  }
  return best.second / 0.048;
}

double level_difference_db(Ears ears, double hz) {
  for (test::Signal& ear : ears) ear.resize(1024);
  return test::Spectrum(ears[0], 48000.0).octave_db(hz) -
         test::Spectrum(ears[1], 48000.0).octave_db(hz);
}

class Headphones : public testing::Test {
 protected:
  Ears click_from(Vec3 source, Quaternion head) {
    std::array<float, 16> gains{};
    panner_->pan({source}, {kCentre, head}, gains);
    Ears ears;
    for (int block = 0; block < 8; ++block) {
      std::array<dsp::Block, 16> mix;
      for (std::size_t harmonic = 0; harmonic < 16 && block == 0; ++harmonic) {
        mix[harmonic].samples[0] = gains[harmonic];
      }
      std::array<dsp::Block, 2> out;
      binaural_.process(mix, out);
      for (const int ear : {0, 1}) {
        ears[ear].insert(ears[ear].end(), out[ear].samples.begin(), out[ear].samples.end());
      }
    }
    return ears;
  }

  Layout layout_{Layout::Kind::kBinaural};
  std::unique_ptr<Panner> panner_ = make_panner(layout_);
  Binaural binaural_{{}, layout_};
};

TEST_F(Headphones, TimeAndLevelDifferencesFollowTheSofaFileAsTheHeadTurns) {
  const SofaHead measured("", 48000.0F);
  double worst_us = 0.0;
  double worst_db = 0.0;
  double mean_db = 0.0;
  for (int yaw = 0; yaw < 360; yaw += 15) {
    const Ears ours =
        click_from({0.0F, 5.0F, kEarHeightM}, Quaternion::from_angles(dsp::radians(yaw)));
    const Ears theirs = measured.responses(direction(dsp::radians(-yaw), 0.0F));
    worst_us = std::max(worst_us, std::abs(time_difference_us(ours) - time_difference_us(theirs)));
    for (const double hz : {500.0, 1000.0, 2000.0, 4000.0, 8000.0}) {
      const double error_db =
          std::abs(level_difference_db(ours, hz) - level_difference_db(theirs, hz));
      worst_db = std::max(worst_db, error_db);
      mean_db += error_db / (24 * 5);
    }
  }
  RecordProperty("errors", testing::PrintToString(std::array{worst_us, mean_db, worst_db}));
  EXPECT_LT(worst_us, 65.0);
  EXPECT_LT(mean_db, 1.5);
  // Three orders cannot draw the deep shadow at the far ear in the top octaves.
  EXPECT_LT(worst_db, 7.5);
}

TEST_F(Headphones, SoundWithinAMillisecondFromAnySide) {
  for (const Vec3 target : even_directions(12)) {
    const Ears ears = click_from(kCentre + target * 3.0F, {});
    EXPECT_LT(std::min(test::onset_s(ears[0], 48000.0, 0.3), test::onset_s(ears[1], 48000.0, 0.3)),
              1e-3);
    const double energy = 512 * (test::mean_power(ears[0]) + test::mean_power(ears[1]));
    EXPECT_NEAR(test::power_db(energy), -2.0, 5.0);
  }
}

}  // namespace
}  // namespace footfall::spatial
