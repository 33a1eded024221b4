#include "protocol/text.h"

#include <gtest/gtest.h>

#include "protocol/encoding.h"

namespace footfall::protocol {
namespace {

using namespace std::string_literals;

TEST(Text, NamesIgnoreCaseAndSeparators) {
  EXPECT_EQ(canonical_name(" Deep-Snow "), "deep_snow");
  EXPECT_EQ(canonical_name("DEEP SNOW"), "deep_snow");
}

TEST(Text, NumbersReadAsPeopleTypeThem) {
  EXPECT_EQ(parse_number("0,5"), 0.5);
  EXPECT_EQ(parse_number("\u22121.5E+01"), -15.0);
  EXPECT_EQ(parse_number(" +.25\u00A0"), 0.25);
  for (const char* text : {"", "1.2.3", "1,2.3", "5 dB", "+-1"}) EXPECT_FALSE(parse_number(text));
}

TEST(Text, ControlCharactersNeverReachATerminal) {
  EXPECT_EQ(printable("a\n\x1b[2Jb"), "a\\n\\x1b[2Jb");
  EXPECT_LT(printable(std::string(9000, 'x')).size(), 130);
}

TEST(Text, AStrayByteSpoilsNothingElse) {
  EXPECT_EQ(decode_text("gr\u00E5 \xE9t\xE9 \x80 \u00B5s"),
            "gr\u00E5 \u00E9t\u00E9 \u20AC \u00B5s");
  EXPECT_EQ(printable("\u00E5\xE9"), "\u00E5\\xe9");
}

TEST(Text, EveryEncodingAndLineEndReadsTheSame) {
  for (const std::string& bytes : {"a\u00E9\nb"s,
                                   "\xEF\xBB\xBF"
                                   "a\u00E9\r\nb"s,
                                   "a\xE9\rb"s, "a\u00E9\r\r\nb\x1A"s,
                                   "\xFF\xFE"
                                   "a\0\xE9\0\r\0\n\0b\0"s,
                                   "a\0\xE9\0\n\0b\0"s, "\xFE\xFF\0a\0\xE9\0\n\0b"s,
                                   "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0b\0\0\0"s}) {
    EXPECT_EQ(decode_text(bytes), "a\u00E9\nb") << in_quotes(bytes);
  }
}

}  // namespace
}  // namespace footfall::protocol
