#include <gmock/gmock.h>

#include "analysis/marks.h"
#include "analysis/walk.h"
#include "protocol/input_error.h"
#include "staged_walk.h"
#include "support/files.h"

namespace footfall::test {
namespace {

TEST(Steps, HeelsAndToesAreFoundFromARunToAStroll) {
  for (const double gap_s : {0.32, 0.6, 1.3}) {
    const StagedWalk staged{.gap_s = gap_s, .hiss_db = -35.0F};
    const analysis::Walk walk(staged.recording());
    ASSERT_EQ(walk.steps.size(), staged.count) << gap_s;
    for (int step = 0; step < staged.count; ++step) {
      EXPECT_NEAR(walk.steps[step].heel_s, staged.heels_s()[step], 0.003);
      EXPECT_NEAR(walk.steps[step].toe_s.value_or(0.0) - walk.steps[step].heel_s, 0.11, 0.005);
    }
    EXPECT_NEAR(walk.rhythm.steps_per_minute * gap_s, 60.0, 0.3);
  }
}

TEST(Steps, ALimpGivesBackItsAsymmetry) {
  for (const double asymmetry : {0.0, 0.05, 0.15, 0.33}) {
    const analysis::Walk walk(
        StagedWalk{.asymmetry = asymmetry, .weak_foot_db = -8.0F}.recording());
    EXPECT_NEAR(walk.rhythm.asymmetry, asymmetry, 0.005);
    EXPECT_NEAR(walk.rhythm.level_asymmetry_db, 8.0, 1.0);
    EXPECT_NEAR(walk.rhythm.steps_per_minute, 100.0, 0.5);
  }
}

TEST(Steps, TheLiftingOfAFootIsNoStep) {
  const analysis::Walk walk(
      StagedWalk{.asymmetry = 0.25, .hiss_db = -80.0F, .lift_db = -15.0F}.recording());
  EXPECT_EQ(walk.steps.size(), 12);
  EXPECT_NEAR(walk.rhythm.asymmetry, 0.25, 0.005);
}

TEST(Steps, APauseChangesNeitherTempoNorAsymmetry) {
  const analysis::Walk walk(StagedWalk{.asymmetry = 0.1, .pause_s = 4.0}.recording());
  EXPECT_EQ(walk.steps.size(), 12);
  EXPECT_NEAR(walk.rhythm.steps_per_minute, 100.0, 0.5);
  EXPECT_NEAR(walk.rhythm.asymmetry, 0.1, 0.005);
}

TEST(Steps, SilenceAndSteadyNoiseAreRefused) {
  EXPECT_THAT([] { analysis::Recording("a.wav", analysis::Series(9000, 0.25F), 8000.0F); },
              testing::ThrowsMessage<InputError>("a.wav: is silent"));
  EXPECT_THAT([] { analysis::Walk(StagedWalk{.hiss_db = 30.0F}.recording()); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("holds no steps")));
  analysis::Series hum(16000);
  for (std::size_t frame = 0; frame < hum.size(); ++frame) hum[frame] = std::cos(0.04F * frame);
  EXPECT_THROW(analysis::Walk({"hum", hum, 8000.0F}), InputError);
}

TEST(Steps, RealWalksMatchTheirModelLabelledLists) {
  if (!exists(recordings_path("walks"))) GTEST_SKIP() << "the recordings are absent";
  for (const std::string name : {"concrete-inspectorj.ogg", "grass-harrietniamh.ogg",
                                 "gravel-usc_red_library.mp3", "sand-dasdeer.ogg"}) {
    std::filesystem::path file = recordings_path("walks/" + name);
    const analysis::Walk walk(analysis::Recording::read(file));
    const std::vector<double> listed =
        analysis::read_marks(file.replace_extension("steps.txt"), 60.0);
    EXPECT_NEAR(walk.steps.size(), listed.size(), std::max(1.0, 0.1 * listed.size())) << name;
    const double listed_per_minute = 60.0 * (listed.size() - 1) / (listed.back() - listed.front());
    EXPECT_NEAR(walk.rhythm.steps_per_minute / listed_per_minute, 1.0, 0.05) << name;
  }
}

TEST(Marks, AreReadAsPeopleAndAudacityWriteThem) {
  const ScratchFolder folder;
  const auto marks_in = [&](std::string_view text) {
    return analysis::read_marks(folder.write("marks.txt", text), 5.0);
  };
  EXPECT_THAT(marks_in("\xEF\xBB\xBF"
                       "1,5 # late\r\n\r\n 0.5\r\n"),
              testing::ElementsAre(0.5, 1.5));
  EXPECT_THAT(marks_in("0.5\t0.7\tleft\n\\\t100\t900\n1.5\t1.5\t\n"),
              testing::ElementsAre(0.5, 1.5));
  const std::pair<std::string_view, std::string> faults[] = {
      {"0.5\n1 2", "marks.txt:2: a line holds one time"},
      {"0.5\n7", "marks.txt:2: 7 s is outside"},
      {"0.5\n0.51", "of the one on line 1"},
      {"# none", "marks no steps"},
      {"# footfall marks, version 2\n1", "newer Footfall"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { marks_in(fault.first); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(fault.second)));
  }
}

}  // namespace
}  // namespace footfall::test
