#include <gmock/gmock.h>

#include "staged_walk.h"
#include "support/process.h"
#include "support/sound.h"

namespace footfall::test {
namespace {

using testing::HasSubstr;

class AnalyzeCommand : public testing::Test {
 protected:
  /// In the second of three channels, with a faint hum in the others.
  std::string write_walk(const std::string& name, const StagedWalk& staged = {}) const {
    const Signal steps = staged.samples();
    Signal hum(steps.size());
    for (std::size_t frame = 0; frame < hum.size(); ++frame) {
      hum[frame] = 1e-3F * std::sin(0.01F * frame);
    }
    return Sound{{hum, steps, hum}, StagedWalk::kRateHz}.write(path(name));
  }

  static std::string succeed(const Words& arguments) {
    const Outcome outcome = run(footfall(arguments));
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    return outcome.output;
  }

  [[nodiscard]] std::string path(std::string_view name) const { return folder_.path(name); }

  ScratchFolder folder_;
};

TEST_F(AnalyzeCommand, ItsScoreWalksOnItsSurfaces) {
  succeed({"analyze", write_walk("walk.wav"), "-o", path("floor.toml"), "--cut-steps", path("cut"),
           "--score", path("walk.score"), "--picture", path("walk.svg")});
  EXPECT_THAT(contents_of(path("walk.svg")), testing::EndsWith("</svg>\n"));
  EXPECT_NEAR(Sound::read(path("cut/step_012.wav")).seconds(), 0.3, 0.27);
  for (const std::string surface : {"floor.toml", "cut/steps.toml"}) {
    succeed({"render", path("walk.score"), "--surface", path(surface), "--layout", "mono", "-o",
             path("out.wav")});
    const Sound sound = Sound::read(path("out.wav"));
    for (const double heel_s : StagedWalk{}.heels_s()) {
      EXPECT_GT(sound.level_db(heel_s, heel_s + 0.04), -40.0) << surface << heel_s;
      EXPECT_LT(sound.level_db(heel_s - 0.1, heel_s - 0.02), -55.0) << surface << heel_s;
    }
  }
}

TEST_F(AnalyzeCommand, MarksCanBeCorrectedAndFedBack) {
  const std::string walk = write_walk("walk.wav");
  const std::string found =
      succeed({"analyze", walk, "--json", "--write-marks", path("marks.txt")});
  EXPECT_THAT(found, HasSubstr("\"steps_per_minute\": 100"));
  EXPECT_EQ(succeed({"analyze", walk, "--json", "--marks", path("marks.txt")}), found);
  EXPECT_THAT(succeed({"analyze", walk, "--json", "--marks",
                       folder_.write("fewer.txt", "0.4\n1.6\n2.8\n")}),
              HasSubstr("\"steps\": [0.400, 1.600, 2.800]"));
}

TEST_F(AnalyzeCommand, FourWalksMakeSixteenHybridsAndTheirExperiment) {
  succeed({"analyze", write_walk("Wood.wav", {.colour_hz = 300.0F, .count = 4}),
           write_walk("tiles.wav", {.count = 4}),
           write_walk("dry twigs.wav", {.decay_s = 0.08, .count = 4}),
           write_walk("grus, gr\u00E5.wav", {.colour_hz = 4000.0F, .decay_s = 0.08, .count = 4}),
           "--salience", path("study")});
  Words check{"check", path("study/salience.toml")};
  for (const auto& file : std::filesystem::directory_iterator(path("study/surfaces"))) {
    check.push_back(file.path());
  }
  EXPECT_EQ(check.size(), 2 + 16);
  succeed(check);
  EXPECT_THAT(contents_of(path("study/surfaces/wood_as_dry_twigs.toml")), HasSubstr("order 48"));
}

TEST_F(AnalyzeCommand, AFailureLeavesNothingBehind) {
  const std::string walk = write_walk("walk.wav");
  const std::pair<Words, std::string> failures[] = {
      {{"--cut-steps", path("absent/cut")}, "cannot be made a folder"},
      {{"--score", walk}, "would be overwritten"},
      {{"--picture", path("floor.toml")}, "would be overwritten"},
      {{"--colour", Sound{{Signal(9000)}}.write(path("silence.wav"))}, "silence.wav: is silent"}};
  for (auto [words, cause] : failures) {
    words.insert(words.begin(), {"analyze", walk, "-o", path("floor.toml")});
    const Outcome outcome = run(footfall(words));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(path("")), {}), 2);
  }
}

}  // namespace
}  // namespace footfall::test
