#include "protocol/score.h"

#include <gmock/gmock.h>

#include <sstream>

#include "protocol/input_error.h"
#include "protocol/score_stream.h"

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

TEST(Score, ALogThatWasCutOffLosesOnlyItsLastLine) {
  const std::string whole = score_header() + "0 /master/gain -6\n";
  for (const char* torn :
       {"1", "1.5 /mas", "1.5 /master/gain", "1.5 /master/gain -", "2 /marker \"a"}) {
    const ScoreReader reader(whole + torn, "a.score");
    EXPECT_EQ(reader.torn_line(), 3) << torn;
    EXPECT_EQ(reader.duration_s(), 0.0) << torn;
  }
  EXPECT_EQ(cues_of(whole + "1.5 /master/gain -3").size(), 2);
  EXPECT_THROW(cues_of(whole + "1.5\n"), InputError);
  EXPECT_THROW(cues_of("0 /master/gain -6\n1.5"), InputError);
}

TEST(ScoreStream, ReadsLongLinesAndSaysWhereTheOrderBreaks) {
  const auto stream_of = [](const std::string& text) {
    return ScoreStream(std::make_unique<std::istringstream>(text), "a.score");
  };
  for (const std::size_t letters : {4088, 4089, 4090, 4091, 20000}) {
    const Message marker{"/m", {std::string(letters, 'x')}};
    ScoreStream stream = stream_of("1 /m " + std::string(letters, 'x') + "\r\n2 /b");
    EXPECT_EQ(stream.duration_s(), 2.0);
    EXPECT_EQ(stream.next().value_or(Cue{}).message, marker);
    EXPECT_EQ(stream.next().value_or(Cue{}).line, 2);
    EXPECT_FALSE(stream.next());
  }
  EXPECT_EQ(stream_of("1 /a\n# note\n0.5 /b\n").first_line_out_of_order(), 3);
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
