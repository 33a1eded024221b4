#include <gtest/gtest.h>

#include "analysis/breakpoints.h"
#include "analysis/crackle.h"
#include "analysis/learning.h"
#include "analysis/resynthesis.h"
#include "analysis/writers/recipe_text.h"
#include "config/surface_reader.h"
#include "staged_walk.h"
#include "support/files.h"
#include "support/measure.h"

namespace footfall::test {
namespace {

using analysis::Background;
using analysis::Walk;

constexpr std::array kOctavesHz{125.0, 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0};

/// Steps on the surface as it reads back from its file.
struct Replay {
  explicit Replay(const analysis::LearntSurface& learnt) {
    const footsteps::Surface surface = config::read_surface(
        {config::Kind::kSurface, "learnt", analysis::recipe_text(learnt, "A \"floor\" \xE9", "")});
    for (std::uint64_t step = 0; step < 16; ++step) {
      steps.push_back(analysis::play_step(surface, dsp::Seed{7}.child(step), 0.8));
      spectrum.add(steps.back(), 1.0 / (16 * analysis::kResynthesisRateHz));
    }
  }
  Replay(const Walk& walk, Background background)
      : Replay(analysis::learn_surface(walk, {walk, background})) {}

  [[nodiscard]] double median_of(double (*measure)(const Signal&)) const {
    analysis::Series values;
    for (const Signal& step : steps) values.push_back(static_cast<float>(measure(step)));
    return analysis::median(values);
  }
  [[nodiscard]] double length_s() const {
    return median_of(
        [](const Signal& step) { return analysis::length_holding(step, 0.95) / 48e3; });
  }

  std::vector<Signal> steps;
  analysis::Spectrum spectrum{analysis::kResynthesisRateHz};
};

double octave_share_db(const analysis::Spectrum& spectrum, double hz) {
  return power_db(spectrum.energy_between(hz / std::numbers::sqrt2, hz * std::numbers::sqrt2) /
                  spectrum.energy_between(88.0, 11300.0));
}

void expect_octaves_of(const analysis::Recording& recording, const Replay& replay,
                       double lowest_hz = 125.0) {
  analysis::Spectrum recorded(recording.rate_hz());
  recorded.add(recording.samples());
  for (const double hz : kOctavesHz) {
    if (hz < lowest_hz) continue;
    EXPECT_NEAR(octave_share_db(replay.spectrum, hz), octave_share_db(recorded, hz), 3.0)
        << recording.name() << " at " << hz;
  }
}

TEST(Learning, ASurfaceHasTheColourAndLengthOfItsWalkAndStartsAtOnce) {
  const Walk walk(StagedWalk{.hiss_db = -70.0F}.recording());
  const Replay replay(walk, Background::kKeep);
  expect_octaves_of(walk.recording, replay);
  const double length_s = analysis::length_holding(walk.sound_of(walk.steps[0], 1.0), 0.95) / 32e3;
  EXPECT_NEAR(replay.length_s(), length_s, 0.015);
  EXPECT_NEAR(power_db(replay.spectrum.energy()), -37.0, 3.0);
  for (const Signal& step : replay.steps) EXPECT_LT(onset_s(step, 48000.0), 0.001);
}

TEST(Learning, DenoisingRecoversTheStepsFromHiss) {
  const Walk noisy(StagedWalk{.hiss_db = -27.0F}.recording());
  EXPECT_GT(Replay(noisy, Background::kKeep).length_s(), 0.3);
  const Replay denoised(noisy, Background::kSubtract);
  EXPECT_LT(denoised.length_s(), 0.2);
  expect_octaves_of(StagedWalk{.hiss_db = -90.0F}.recording(), denoised, 500.0);
}

TEST(Learning, RealWalksKeepTheirOctavesAndCrackle) {
  if (!exists(recordings_path("walks"))) GTEST_SKIP() << "the recordings are absent";
  for (const std::string name : {"concrete-inspectorj.ogg", "grass-harrietniamh.ogg",
                                 "gravel-usc_red_library.mp3", "sand-dasdeer.ogg"}) {
    const Walk walk(analysis::Recording::read(recordings_path("walks/" + name)));
    const Replay replay(walk, Background::kKeep);
    expect_octaves_of(walk.recording, replay);
    analysis::Series crackles;
    for (const analysis::RecordedStep& step : walk.steps) {
      crackles.push_back(analysis::crackle_of(walk.sound_of(step, 0.8), walk.recording.rate_hz()));
    }
    const double played = replay.median_of(
        [](const Signal& step) -> double { return analysis::crackle_of(step, 48000.0F); });
    EXPECT_NEAR(std::log2(played / analysis::median(crackles)), 0.0, 0.5) << name;
  }
}

TEST(Learning, AHybridHasOneWalksLengthAndAnothersColour) {
  const Walk short_dull(StagedWalk{.toe_s = 0.0, .colour_hz = 500.0F, .decay_s = 0.02}.recording());
  const Walk long_bright(
      StagedWalk{.toe_s = 0.0, .colour_hz = 4000.0F, .decay_s = 0.1}.recording());
  const analysis::LearntSurface hybrid = analysis::learn_hybrid(short_dull, long_bright);
  EXPECT_EQ(std::get<footsteps::ParametricRecipe>(hybrid.surface.layers[0].model).colour.lpc.size(),
            48);

  const Replay short_bright(hybrid);
  expect_octaves_of(long_bright.recording, short_bright, 500.0);
  EXPECT_NEAR(short_bright.length_s(), 1.5 * 0.02, 0.01);
  const Replay long_dull(analysis::learn_hybrid(long_bright, short_dull));
  expect_octaves_of(short_dull.recording, long_dull, 500.0);
  EXPECT_NEAR(long_dull.length_s(), 1.5 * 0.1, 0.03);
}

TEST(Learning, BreakpointsLandOnTheHeelTheValleyAndTheToe) {
  std::vector<analysis::ProfileCell> profile;
  for (int cell = 0; cell < 40; ++cell) {
    const double level_db = cell < 15 ? -2.0 * cell : -3.0 - 0.5 * (cell - 15);
    profile.push_back({0.01 * cell, 0.01, std::pow(10.0, level_db / 10.0), 2.0});
  }
  const models::Breakpoints points = analysis::fit_breakpoints(profile);
  EXPECT_EQ(points.size(), 6);
  const auto has = [&](float time_s, float level_db) {
    return std::any_of(points.begin(), points.end(), [&](models::Breakpoint point) {
      return std::abs(point.time_s - time_s) < 1e-4F &&
             std::abs(point.level_db - level_db) < 0.1F && point.deviation_db == 2.0F;
    });
  };
  EXPECT_TRUE(has(0.0F, 0.0F) && has(0.14F, -28.0F) && has(0.15F, -3.0F));
}

}  // namespace
}  // namespace footfall::test
