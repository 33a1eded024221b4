#include "io/files/recorder.h"

#include <gmock/gmock.h>

#include <future>

#include "support/process.h"
#include "support/realtime_trap.h"

namespace footfall::io {
namespace {

using testing::ElementsAre;

TEST(Recorder, ASlowDiskIsReportedCostsTheAudioThreadNothingAndLeavesTheRestInTime) {
  constexpr int kRateHz = 100;
  std::promise<void> disk_answers;
  std::vector<float> file;
  std::optional<Recorder> recorder;
  recorder.emplace(
      "run.wav",
      [&, answered = disk_answers.get_future().share()](std::span<const float> run) {
        answered.wait();
        file.insert(file.end(), run.begin(), run.end());
      },
      1, kRateHz);
  const auto push_seconds = [&](int from, int to) {
    for (int second = from; second < to; ++second) {
      const std::vector<float> samples(kRateHz, static_cast<float>(second));
      const test::RealtimeTrap trap;
      recorder->push(samples);
      EXPECT_EQ(trap.violations(), 0);
    }
  };
  const auto has_one_fault = [&](std::string_view part) {
    const std::vector<std::string> faults = recorder->health().faults();
    return faults.size() == 1 && faults[0].find(part) != std::string::npos;
  };

  push_seconds(1, 21);
  EXPECT_TRUE(test::eventually([&] { return has_one_fault("run.wav: the disk is slow"); }));
  disk_answers.set_value();
  EXPECT_TRUE(test::eventually([&] { return has_one_fault("run.wav: has a gap"); }));
  push_seconds(21, 23);
  recorder.reset();

  ASSERT_EQ(file.size(), 22 * kRateHz);
  const auto second = [&](int number) { return file[(number - 1) * kRateHz]; };
  EXPECT_THAT((std::vector{second(1), second(8), second(9), second(20), second(21), second(22)}),
              ElementsAre(1, 8, 0, 0, 21, 22));
}

}  // namespace
}  // namespace footfall::io
