#include <gmock/gmock.h>

#include <set>

#include "control/experiments/gait_measures.h"
#include "control/experiments/run.h"
#include "control/experiments/trial_order.h"
#include "protocol/input_error.h"
#include "support/files.h"

namespace footfall::control {
namespace {

TEST(TrialOrder, ShuffledOrdersBelongToTheParticipantAndNeverChange) {
  const config::Experiment experiment{.conditions = std::vector<config::Condition>(4),
                                      .repetitions = 2};
  const std::vector<int> order = trial_order(experiment, "P01");
  EXPECT_THAT(order, testing::UnorderedElementsAre(0, 0, 1, 1, 2, 2, 3, 3));
  EXPECT_EQ(trial_order(experiment, "p01"), order);
  EXPECT_NE(trial_order(experiment, "P02"), order);
  // A run that an earlier release began must resume in the same order.
  EXPECT_THAT(order, testing::ElementsAre(3, 2, 0, 2, 1, 0, 3, 1));
}

TEST(TrialOrder, CounterbalancedEachConditionFollowsEachOtherEquallyOften) {
  for (const int conditions : {4, 5}) {
    const config::Experiment experiment{.conditions = std::vector<config::Condition>(conditions),
                                        .order = config::Experiment::Order::kCounterbalanced};
    std::multiset<std::pair<int, int>> successions;
    for (int participant = 1; participant <= 2 * conditions; ++participant) {
      const std::vector<int> order = trial_order(experiment, "lab2-" + std::to_string(participant));
      for (int trial = 1; trial < conditions; ++trial) {
        successions.emplace(order[trial - 1], order[trial]);
      }
    }
    for (const auto& pair : successions) {
      EXPECT_EQ(successions.count(pair), pair.first == pair.second ? 0 : 2);
    }
    EXPECT_THROW(static_cast<void>(trial_order(experiment, "anna")), InputError);
  }
}

TEST(GaitMeasures, GiveBackALimpAndPassOverAPause) {
  std::vector<engine::Event> events;
  for (const std::int64_t start_ms : {0, 1200, 2400, 9000, 10200}) {
    events.insert(events.end(), {{start_ms, 1, Foot::kLeft, true},
                                 {start_ms + 660, 1, Foot::kRight, true},
                                 {start_ms + 700, 1, Foot::kLeft, false}});
  }
  const GaitMeasures measures = measure_gait(events, 1000.0);
  EXPECT_EQ(measures.steps, 10);
  EXPECT_NEAR(*measures.steps_per_minute, 60.0 / 0.615, 1e-6);
  EXPECT_NEAR(*measures.stance_s, 0.7, 1e-9);
  EXPECT_NEAR(*measures.asymmetry, 0.1, 1e-9);
  EXPECT_FALSE(measure_gait({}, 1000.0).steps_per_minute);
}

TEST(Sheet, TypedTextStaysTextAndComesBackWhole) {
  const test::ScratchFolder folder;
  const Sheet sheet{{"trial", "question", "answer"},
                    {{"1", "=1+1", "a, \"b\"\nc"}, {"2", "'x", "-0.5"}}};
  EXPECT_EQ(sheet.csv(), "trial,question,answer\n1,'=1+1,\"a, \"\"b\"\"\nc\"\n2,''x,-0.5\n");
  EXPECT_EQ(Sheet::read(folder.write("a.csv", sheet.csv())).rows, sheet.rows);
}

TEST(Run, ResumesResultsThatASpreadsheetSavedWithTheProtocolAsItWas) {
  const test::ScratchFolder folder;
  const config::Library library;
  const auto protocol = [](const char* levels) {
    return config::Asset{config::Kind::kExperiment, "study",
                         std::string("order = 'fixed'\nfactor.a.levels = ") + levels};
  };
  {
    const control::Run first(protocol("[1, 2, 3]"), library, "P1", folder.path());
    EXPECT_THROW(control::Run(protocol("[1]"), library, "P1", folder.path()), InputError);
  }
  folder.write("study/p1/run-1/answers.csv",
               "\xEF\xBB\xBFResults\r\n\r\nTrial;A;Question;Answer;Note\r\n1;1;;;late\r\n;;;;\r\n");
  const control::Run resumed(protocol("[7, 8]"), library, "P1", folder.path());
  EXPECT_THAT(resumed.condition().levels, testing::ElementsAre("2"));
  const Sheet sheet = resumed.with_trial({Row(config::kColumnsAfterFactors.size())});
  EXPECT_EQ(sheet.cell(sheet.rows[0], "note"), "late");
  EXPECT_EQ(sheet.cell(sheet.rows[1], "a"), "2");
}

}  // namespace
}  // namespace footfall::control
