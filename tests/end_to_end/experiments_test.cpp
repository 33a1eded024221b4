#include "support/daemon.h"
#include "support/rendering.h"

namespace footfall::test {
namespace {

using Experiments = Rendering;
using protocol::text_of;
using testing::HasSubstr;

TEST_F(Experiments, ATimedTrialSendsItsEventsMeasuresTheGaitAndKeepsAScoreThatReplays) {
  const std::string protocol = folder_.write("agency.toml", R"(
trial_s = 2
start = ["/footsteps/delay {delay_s}", "/soundscape/scene coherent", "/walker/1/walk 200"]
end = ["/walker/1/walk 0"]
factor.delay_s.levels = [0.125]
question.mine = { text = "Were they your steps?", choices = ["yes", "no"] })");
  Daemon daemon({"--experiment", protocol, "--participant", "P1", "--results",
                 folder_.path("results"), "--record", folder_.path("live.wav"), "--layout",
                 "stereo"});
  OscClient recorder(daemon.port());
  recorder.send({"/subscribe", {}});
  recorder.send({"/experiment/next", {}});
  EXPECT_EQ(number_in(recorder.await("/event/trial/start")), 1);
  recorder.await("/event/walker/1/right/down");
  recorder.await("/event/trial/end");
  const std::string view = text_of(recorder.await("/event/experiment").arguments[0]);
  const std::size_t turn = view.find(R"("turn":")") + 8;
  for (const char* answer : {"maybe", "No", "yes"}) {
    recorder.send({"/experiment/answer", {view.substr(turn, view.find('"', turn) - turn), answer}});
  }
  EXPECT_THAT(text_of(recorder.await("/error").arguments[1]), HasSubstr("yes, no or I don't know"));
  while (text_of(recorder.await("/event/experiment").arguments[0]).find("finished") ==
         std::string::npos) {
  }
  daemon.play_for(0.2);
  ASSERT_EQ(daemon.stop(), 0);

  EXPECT_THAT(contents_of(folder_.path("results/agency/p1/run-1/answers.csv")),
              testing::MatchesRegex("[^\n]*\n1,agency,P1,1,1,0.125,mine,,no,,,[0-9.]+,2\\.[0-9]+,["
                                    "678],(19|20)[0-9.]+,0\\.2[0-9]+,[^\n]*\n"));
  const Sound live = Sound::read(folder_.path("live.wav"));
  const Sound again = render(contents_of(folder_.path("results/agency/p1/run-1/sitting-1.score")),
                             {"--seconds", std::to_string(live.seconds())});
  EXPECT_GT(live.level_db(), -50.0);
  EXPECT_TRUE(again.channels == live.channels);
}

TEST_F(Experiments, TheDelayHoldsBackAStepAndChangesNothingElse) {
  const Words flags{"--layout", "mono", "--seconds", "3"};
  const Signal prompt = render("0.1 /walker/1/left/step", flags).channels[0];
  const Signal late = render("0 /footsteps/delay 0.25\n0.1 /walker/1/left/step", flags).channels[0];
  EXPECT_TRUE(std::equal(late.begin() + 12000, late.end(), prompt.begin()));
  EXPECT_NEAR(onset_s(late, 48000.0), 0.35, 0.002);
}

TEST_F(Experiments, ReportsOnASheetWithReversedColumnsAndARowOfTotals) {
  const std::string sheet =
      folder_.write("answers.csv",
                    "answer,scale,question,surface,trial,participant\n3,7,realism,wood,1,P1\n5,7,"
                    "realism,wood,2,P1\n,14,,,Total,\n");
  EXPECT_THAT(run(footfall({"report", sheet})).output,
              testing::ContainsRegex("Participants: 1\\..*wood +4\\.00"));
}

TEST_F(Experiments, AFaultInAnyConditionIsFoundBeforeTheRun) {
  expect_error(
      {"check",
       folder_.write("a.toml",
                     "\nstart = ['/walker/1/surface {s}']\nfactor.s.levels = ['wood', 'lava']")},
      "a.toml:2: start has \"/walker/1/surface lava\": there is no surface");
  expect_error({"check", folder_.write("a.toml", "[factor.s]\nlevels = ['a']\nmessages.b = []")},
               "a.toml:3: unknown key b");
  expect_error({"report", folder_.path()}, "holds no answers.csv");
}

}  // namespace
}  // namespace footfall::test
