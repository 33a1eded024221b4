#include "protocol/score.h"

#include <gmock/gmock.h>

#include "protocol/input_error.h"

namespace footfall::protocol {
namespace {

std::vector<Cue> cues_of(const std::string& text) {
  ScoreReader reader(text, "a.score");
  std::vector<Cue> cues;
  while (auto cue = reader.next()) cues.push_back(*cue);
  return cues;
}

TEST(Score, ReadsLinesInOrderOfTime) {
  const auto cues = cues_of("# a walk\n1,5\t/b 0,25 # late\n\n0.5 /a \"deep # snow\" wood#here\n");
  ASSERT_EQ(cues.size(), 2);
  EXPECT_EQ(cues[0].message, (Message{"/a", {"deep # snow", "wood"}}));
  EXPECT_EQ(cues[0].line, 4);
  EXPECT_EQ(cues[1].time_s, 1.5);
  EXPECT_EQ(cues[1].message, (Message{"/b", {0.25}}));
}

TEST(Score, KeepsAnyTextEveryBitOfAFloatAndTheFrame) {
  const std::string text = "1 \"two\"\n0.1 /master/mute 1\\n\t\x1b \u00E9";
  const std::int64_t frame = 86400LL * 192000 + 1;
  const auto cues =
      cues_of(score_header() + score_line(frame / 192000.0, {"/m", {text, 0.1F, "7"}}));
  ASSERT_EQ(cues.size(), 1);
  EXPECT_EQ(std::llround(cues[0].time_s * 192000.0), frame);
  EXPECT_EQ(std::get<std::string>(cues[0].message.arguments[0]), text);
  EXPECT_EQ(static_cast<float>(std::get<double>(cues[0].message.arguments[1])), 0.1F);
  EXPECT_EQ(std::get<std::string>(cues[0].message.arguments[2]), "7");
}

TEST(Score, ReadsTheOutputOfOscdump) {
  const auto cues = cues_of(
      "eed1f2a0.80000000 /walker/1/surface s \"deep snow\"\n"
      "eed1f2a1.40000000 /a ifT 2 0.500000 #T\n"
      "00000000.00000001 /ping \n");
  ASSERT_EQ(cues.size(), 3);
  EXPECT_EQ(cues[0].message, (Message{"/walker/1/surface", {"deep snow"}}));
  EXPECT_EQ(cues[1].message, (Message{"/a", {2.0, 0.5, 1.0}}));
  EXPECT_EQ(cues[1].time_s, 0.75);
  EXPECT_EQ(cues[2].time_s, 0.75);
}

TEST(Score, AFaultIsGivenWithItsFileLineAndCause) {
  for (const auto& [text, error] : {std::pair{"0 /a\nsoon /b", "a.score:2: expected a time"},
                                    {"-1 /a", "a.score:1: expected a time"},
                                    {"0 step", "a.score:1: expected an OSC address"},
                                    {"\n0 /a \"open", "a.score:2: a quote is never closed"},
                                    {"# footfall score, version 2", "needs a newer Footfall"}}) {
    const std::string score = text;
    EXPECT_THAT([&] { cues_of(score); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(error)));
  }
}

}  // namespace
}  // namespace footfall::protocol
