#include <cstdio>

#include "audience.h"
#include "support/sound.h"

namespace footfall::test {
namespace {

std::size_t steps_rendered(const std::string& input) {
  const ScratchFolder folder;
  const Outcome render =
      run(footfall({"render", input, "--layout", "mono", "-o", folder.path("out.wav"), "--events",
                    folder.path("events.csv")}));
  EXPECT_EQ(render.status, 0) << render.errors;
  return landings_in(folder.path("events.csv")).size();
}

TEST(RecordedWalk, OfOurOwnGivesItsStepsBack) {
  const ScratchFolder folder;
  std::string score;
  for (int step = 1; step <= 10; ++step) {
    score += std::to_string(0.6 * step) + " /walker/1/any/step\n";
  }
  for (const char* surface : {"dirt_pebbles", "gravel"}) {
    const std::string walk = folder.path(surface + std::string(".wav"));
    ASSERT_EQ(run(footfall({"render", folder.write("walk.score", score), "--surface", surface,
                            "--layout", "stereo", "-o", walk}))
                  .status,
              0);
    EXPECT_EQ(steps_rendered(walk), 10U) << surface;
  }
}

TEST(RecordedWalk, OfSilenceIsRefused) {
  const ScratchFolder folder;
  const std::string silence = Sound{{Signal(4800)}}.write(folder.path("silence.wav"));
  const Outcome render = run(footfall({"render", silence, "-o", folder.path("out.wav")}));
  EXPECT_EQ(render.status, 1);
  EXPECT_NE(render.errors.find("holds no steps"), std::string::npos) << render.errors;
}

TEST(RecordedWalk, OfARealWalkerGivesItsModelLabelledCount) {
  if (!exists(recordings_path("walks"))) GTEST_SKIP() << "no recordings";
  for (const std::filesystem::path& file :
       std::filesystem::directory_iterator(recordings_path("walks"))) {
    if (file.extension() == ".txt") continue;
    const std::string labels =
        contents_of(std::filesystem::path(file).replace_extension(".steps.txt"));
    const auto listed =
        static_cast<double>(protocol::split(protocol::trimmed(labels), '\n').size());
    const std::size_t found = steps_rendered(file);
    std::printf("%s: %zu steps for %.0f\n", file.filename().c_str(), found, listed);
    EXPECT_NEAR(found, listed, std::max(0.1 * listed, 1.0)) << file;
  }
}

}  // namespace
}  // namespace footfall::test
