#include <gmock/gmock.h>

#include "play.h"
#include "protocol/input_error.h"

namespace footfall::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string complaint_about(const std::string& toml) {
  try {
    parse_sound(toml);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string complaint_about_phrase(const std::string& phrase) {
  return complaint_about("[voice.v]\nmodel = 'call'\npause_s = 1\nphrases = ['" + phrase +
                         "']\n[voice.v.syllable.tweet]\npitch_hz = 900");
}

TEST(SoundReader, NamesTheLineAndCauseOfABadPhrase) {
  EXPECT_EQ(complaint_about_phrase("tweet|tweet*0-3  tweet*2"), "accepted");
  EXPECT_THAT(complaint_about_phrase("tweet twit"),
              AllOf(HasSubstr("sound.toml:4"), HasSubstr("twit"), HasSubstr("tweet")));
  for (const std::string phrase : {"tweet*", "tweet*5-2", "tweet*x", "tweet*-1", "tweet*999"}) {
    EXPECT_THAT(complaint_about_phrase(phrase), HasSubstr("repeats are written")) << phrase;
  }
  EXPECT_THAT(complaint_about_phrase("tweet*0-2"), HasSubstr("always sounds"));
}

TEST(SoundReader, RefusesWhatIsMissingMisspeltOrOutOfRange) {
  EXPECT_THAT(complaint_about("gain_db = 0"), HasSubstr("voice is missing"));
  EXPECT_THAT(complaint_about("[voice.v]\nmodel = 'organ'"), HasSubstr("bubbles"));
  EXPECT_THAT(complaint_about("[voice.v]\nmodel = 'noise'\nsloap = 1"),
              AllOf(HasSubstr("sound.toml:3"), HasSubstr("unknown key sloap")));
  EXPECT_THAT(complaint_about("[voice.v]\nmodel = 'noise'\nswell_db = []"),
              HasSubstr("from 1 to 24 numbers"));
  EXPECT_THAT(complaint_about("[voice.v]\nmodel = 'strikes'\npause_s = 1"), HasSubstr("modes"));
  EXPECT_THAT(complaint_about("[voice.v]\nmodel = 'call'\npause_s = 1\n[voice.v.syllable.a]"),
              HasSubstr("pitch_hz is missing"));
}

}  // namespace
}  // namespace footfall::test
