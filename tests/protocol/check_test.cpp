#include "protocol/check.h"

#include <gmock/gmock.h>

#include "protocol/reference.h"
#include "protocol/wildcards.h"
#include "support/files.h"

namespace footfall::protocol {
namespace {

using testing::HasSubstr;

Request taken(const Message& message) { return std::get<Request>(check(message)); }
std::string reason(const Message& message) { return std::get<Refusal>(check(message)).reason; }

TEST(Check, ReadsIdsFeetAndNamesInAnyCase) {
  const Request step = taken({"/Walker/12/RIGHT/step", {1}});
  EXPECT_EQ(static_cast<Action>(step), (Action{Address::kStep, 12, {1.0F}, 1, Foot::kRight}));
  EXPECT_EQ(taken({"/walker/1/surface", {"Deep Snow"}}).words[0], "deep_snow");
  EXPECT_EQ(taken({"/footsteps/mode", {"Incoherent"}}).as<FootstepsMode>(),
            FootstepsMode::kIncoherent);
}

TEST(Check, FillsInWhatIsLeftOut) {
  EXPECT_EQ(taken({"/walker/1/any/step", {}}).number(), 0.7F);
  EXPECT_EQ(taken({"/listener/position", {1, 2}}).vector(), (Vec3{1.0F, 2.0F, 1.6F}));
  EXPECT_TRUE(taken({"/master/gain", {}}).is_query());
}

TEST(Check, ClampsASensorsOvershootButRefusesNonsense) {
  EXPECT_EQ(taken({"/walker/1/left/grf", {1.04}}).number(), 1.0F);
  EXPECT_THAT(reason({"/walker/1/left/grf", {800.0}}), HasSubstr("0 to 1"));
  EXPECT_THAT(reason({"/master/gain", {NAN}}), HasSubstr("finite"));
  EXPECT_THAT(reason({"/master/gain", {"loud"}}), HasSubstr("a number"));
  EXPECT_THAT(reason({"/walker/1/surface", {3}}), HasSubstr("a name"));
  EXPECT_THAT(reason({"/listener/position", {1}}), HasSubstr("1 argument"));
  EXPECT_THAT(reason({"/listener/quaternion", {0, 0, 0, 0}}), HasSubstr("length 1"));
  EXPECT_THAT(reason({"/distractor/mode", {"on"}}), HasSubstr("off, static or dynamic"));
  for (const char* address : {"/walker/0/walk", "/walker/1/hand/step", "/ping/", "/unity", ""}) {
    EXPECT_EQ(reason({address, {}}), "unknown address");
  }
}

TEST(Frames, OnePlaceIsTheSameInAllFour) {
  const Vec3 place{1.0F, 2.0F, 1.5F};
  EXPECT_EQ(taken({"/unity/listener/position", {1, 1.5, 2}}).vector(), place);
  EXPECT_EQ(taken({"/unreal/listener/position", {200, 100, 150}}).vector(), place);
  EXPECT_EQ(taken({"/yup/listener/position", {1, 1.5, -2}}).vector(), place);
  EXPECT_EQ(taken({"/yup/walker/1/position", {1, -2}}).vector(), on_floor(place));
}

TEST(Frames, AQuarterTurnToTheRightFacesRightInAllFour) {
  const double half = std::sqrt(0.5);
  for (const Message& turn : {Message{"/listener/quaternion", {0, 0, -half, half}},
                              Message{"/unity/listener/quaternion", {0, half, 0, half}},
                              Message{"/unreal/listener/quaternion", {0, 0, half, half}},
                              Message{"/yup/listener/quaternion", {0, -half, 0, half}}}) {
    EXPECT_NEAR(taken(turn).rotation().rotate({0, 1, 0}).x, 1.0F, 1e-6) << turn.address;
  }
  EXPECT_EQ(taken({"/unity/listener/yaw", {90}}).number(), -90.0F);
  EXPECT_EQ(taken({"/yup/listener/yaw", {-90}}).number(), -90.0F);
}

TEST(Frames, AnAnswerGoesBackInTheFrameItWasAskedIn) {
  const Message sent{"/unreal/source/2/position", {200.0, -100.0, 50.0}};
  EXPECT_EQ(to_message(taken(sent)), sent);
}

TEST(Wildcards, StandForNumbersAndFeet) {
  const auto indices = [](std::string_view word) {
    return word == "walker" ? std::vector{1, 2, 12} : std::vector<int>{};
  };
  EXPECT_THAT(expand_wildcards("/walker/1*/{LEFT,any}/up", indices),
              testing::ElementsAre("/walker/1/left/up", "/walker/12/left/up"));
  EXPECT_TRUE(expand_wildcards("/*/*/*/*", indices).empty());
}

TEST(Wildcards, HaveAllOfOscsForms) {
  const auto indices = [](std::string_view) { return std::vector{1, 2, 10, 12, 21, 128}; };
  for (const auto& [part, expected] : {std::pair{"?", "/1/2"},
                                       {"*2*", "/2/12/21/128"},
                                       {"**1", "/1/21"},
                                       {"1[0-2]", "/10/12"},
                                       {"[!1]*", "/2/21"},
                                       {"{1,2}{,1,28}", "/1/2/21/128"},
                                       {"{1*8,2}", "/2/128"},
                                       {"[1", ""},
                                       {"{1", ""}}) {
    std::string all;
    for (const std::string& address : expand_wildcards(std::string("/") + part, indices)) {
      all += address;
    }
    EXPECT_EQ(all, expected) << part;
  }
}

TEST(Reference, TheManualShowsTheTableAsItIs) {
  EXPECT_THAT(test::contents_of(test::project_path("docs/protocol.md")),
              HasSubstr(address_reference()))
      << "paste in the output of `footfall list addresses`";
}

}  // namespace
}  // namespace footfall::protocol
