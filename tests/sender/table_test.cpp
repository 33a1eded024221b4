#include <gmock/gmock.h>

#include "inputs.h"

namespace footfall::sender {
namespace {

using testing::HasSubstr;

std::string as_utf16(std::string_view ascii) {
  std::string wide = "\xFF\xFE";
  for (const char letter : ascii) wide.append({letter, '\0'});
  return wide;
}

TEST(Table, IsTheSameHoweverItWasSaved) {
  const std::vector<std::string> savings{
      "time,left force,right force\n0,0,1250.5\n0.01,20.25,800\n0.02,400,0\n",
      "\xEF\xBB\xBFTIME,LEFT_FORCE,RIGHT_FORCE\r\n0,0,1250.5\r\n0.01,20.25,800\r\n0.02,400,0",
      as_utf16("Time\tLeftFz\tRightFz\r\n0\t0\t1250.5\r\n0.01\t20.25\t800\r\n0.02\t400\t0\r\n"),
      "sep=;\nZeit;L_GRF;R_GRF\n0;0;1.250,5\n0,01;20,25;800\n0,02;400;0\n",
      "Trial 7,,\nRate,100,\nTime,Left,Right\ns,N,N\n0,0,1250.5\n,,\n\n.01,20.25,800\n.02,400,0",
      "t [ms]  left.force  right.force\n 5000   0   1250.5\n 5010  20.25 800\n 5020  400   0\n",
      "time,left force,right force\n7.5,-0,-1250.5\n7.51,-20.25,-800\n7.52,-400,0\n",
      "time,\"left force\",right force\n\"0\",0,\"1,250.5\"\n0.01,20.25,8e2\n0.02,400,0\n",
      "# by a script\n# time l_fz r_fz\n0 0 1250,5\n# a note\n0,01 20,25 800\n0,02 400 0\n",
      "time,left force,right force\n,0,1250.5\n5.01,20.25,800\n5.02,400,0\n",
      "clock,left,right\n13:59:59.99,0,1250.5\n14:00:00,20.25,800\n14:00:00.01,400,0\n"};
  for (const std::string& saving : savings) {
    SCOPED_TRACE(saving);
    Opened table = open_bytes(saving);
    ASSERT_EQ(table.names(), "left/force right/force");
    expect_row(table.streams["left/force"].at(1), {0.01, 20.25});
    expect_row(table.streams["right/force"].at(0), {0.0, 1250.5});
    EXPECT_NEAR(table.duration_s, 0.02, 1e-9);
  }
}

TEST(Table, SendsNothingForAnEmptyCell) {
  Opened table = open_bytes("time,left heel,left toe\n0,1,\n0.01,,5\n0.02,NaN,6\n0.03,4,7\n");
  ASSERT_EQ(table.streams["left/heel"].size(), 2U);
  expect_row(table.streams["left/heel"][1], {0.03, 4});
  EXPECT_EQ(table.streams["left/toe"].size(), 3U);
}

TEST(Table, TakesColumnsByNumberNameSumAndRange) {
  Opened table = open_bytes("a,b,Back (N),d,e,f\n1,2,3,0,0,1\n1,2,5,0,0,1\n",
                            {"any.force=BACK, Left.Heel=1+b,right.accel=4:6", 50.0});
  expect_row(table.streams["any/force"].at(1), {0.02, 5});
  expect_row(table.streams["left/heel"].at(0), {0, 3});
  expect_row(table.streams["right/accel"].at(0), {0, 0, 0, 9.80665});
}

TEST(Table, SaysWhatItAssumed) {
  const Opened table = open_bytes("1000,0\n1010,5\n1020,9\n");
  EXPECT_EQ(table.names(), "any/force");
  EXPECT_NEAR(table.duration_s, 0.02, 1e-9);
  ASSERT_EQ(table.warnings.size(), 2U);
  EXPECT_THAT(table.warnings[0], HasSubstr("taking column 2 for a force"));
  EXPECT_THAT(table.warnings[1], HasSubstr("100 rows a second"));
}

TEST(Table, NamesTheLineCauseAndFlagOfAFault) {
  const std::string three = "0,1,2\n0.01,1,2\n";
  const std::vector<std::array<std::string, 3>> faults{
      {three, "", "walk.txt: cannot tell what its 3 columns hold; say so with --columns"},
      {three, "left.force=9", "asks for column 9, but there are 3"},
      {three, "left.force=Fz", "\"Fz\" is not the name of a column"},
      {three, "left.weight=2", "\"left.weight\" is not a role"},
      {three, "left.accel=2", "needs three columns"},
      {three, "left.force=0", "count from 1"},
      {"t,F,F\n" + three, "any.force=f", "both column 2 (\"F\") and column 3"},
      {"frame,force\n1,0\n2,5\n3,0\n", "",
       "counts rows, not time; give the rows a second with --input-rate"},
      {"left,right\n5,0\n2,5\n3,0\n", "", "has no column of times"},
      {"time,force\n0,1\n0.01,oops\n", "", R"(walk.txt:3: column 2 ("force") holds "oops")"},
      {"time (s),force\n0,1\n1.01,1\n1.02,1\n0.5,1\n", "", "walk.txt:5: the time in column 1"},
      {"just words\n", "", "holds no rows of numbers"},
      {"", "", "holds no rows of numbers"},
      {std::string("PK\3\4\24\0\1", 7), "", "save it as CSV"}};
  for (const auto& fault : faults) {
    EXPECT_THAT(error_of([&] { open_bytes(fault[0], {fault[1]}); }), HasSubstr(fault[2]));
  }
}

TEST(ContactList, BecomesDownsUpsAndSteps) {
  Opened list = open_bytes("foot,on_s,off_s\nleft,2.0,2.7\nRight,2.6,\n");
  EXPECT_EQ(list.names(), "left/down left/up right/step");
  expect_row(list.streams["left/up"].at(0), {0.7});

  Opened events = open_bytes("time_s,walker,foot,event\n1,1,left,down\n1.5,1,left,up\n");
  EXPECT_EQ(events.names(), "left/down left/up");
  expect_row(events.streams["left/up"].at(0), {0.5});
}

}  // namespace
}  // namespace footfall::sender
