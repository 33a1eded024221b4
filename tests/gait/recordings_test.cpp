#include <gtest/gtest.h>

#include <cstdio>

#include "protocol/text.h"
#include "rig.h"
#include "sender/input.h"
#include "support/files.h"

namespace footfall::gait {
namespace {

/// A published recording, with its contacts in FILE.events.csv.
struct Trial {
  std::string file;
  double first_row_s = 0.0;
  sender::InputOptions options;
  /// Contacts outside these spans are not listed.
  std::vector<std::pair<double, double>> spans_s{{0.0, 1e9}};
  bool names_feet = true;
};

std::vector<double> listed_landings(const Trial& trial, Foot foot) {
  const std::string text =
      test::contents_of(test::recordings_path("sensors/" + trial.file + ".events.csv"));
  std::vector<double> times_s;
  for (const std::string_view line : protocol::split(text, '\n')) {
    const std::vector<std::string_view> cells = protocol::split(line, ',');
    const auto time_s = cells.size() > 1 ? protocol::parse_number(cells[1]) : std::nullopt;
    if (time_s && (foot == Foot::kAny || cells[0] == name_of(foot))) {
      times_s.push_back(*time_s - trial.first_row_s);
    }
  }
  return times_s;
}

Rig replay(const Trial& trial) {
  std::vector<std::string> warnings;
  Rig rig;
  rig.play(
      *sender::open_input(test::recordings_path("sensors/" + trial.file), trial.options, warnings));
  return rig;
}

Match score(const Trial& trial) {
  const Rig rig = replay(trial);
  const auto within_spans = [&](std::vector<double> times_s) {
    std::erase_if(times_s, [&](double time_s) {
      return std::none_of(trial.spans_s.begin(), trial.spans_s.end(),
                          [&](auto span) { return time_s >= span.first && time_s <= span.second; });
    });
    return times_s;
  };
  Match match;
  for (const Foot foot : {Foot::kLeft, Foot::kRight, Foot::kAny}) {
    if (trial.names_feet == (foot == Foot::kAny)) continue;
    match.add(within_spans(listed_landings(trial, foot)), within_spans(rig.landings(foot)));
  }
  std::printf("%-45s %3d of %3d, %d extra, median %+5.1f ms, error %4.1f ms\n", trial.file.c_str(),
              match.found, match.listed, match.extra, 1e3 * match.median_lateness_s(),
              1e3 * match.median_error_s());
  const bool runs = trial.file.find("run") != std::string::npos;
  EXPECT_NEAR(median_of(rig.contacts, &Contact::peak), runs ? 0.95 : kOrdinaryStrength, 0.07);
  EXPECT_NEAR(median_of(rig.contacts, &Contact::strength), runs ? 0.95 : kOrdinaryStrength, 0.07);
  return match;
}

class Recordings : public testing::Test {
 protected:
  void SetUp() override {
    if (!exists(test::recordings_path("sensors"))) GTEST_SKIP() << "no recordings";
  }
};

TEST_F(Recordings, OfPlatesAndInsolesGiveTheirContactsPromptly) {
  const std::vector<Trial> trials{{.file = "grf/bmclab/walk1.forces", .names_feet = false},
                                  {.file = "grf/csu-hmc/example_vertical_grf.csv",
                                   .first_row_s = 534.1335,
                                   .names_feet = false},
                                  {"grf/opensim/grf_run.mot", 0.23},
                                  {"grf/opensim/subject01_walk1_grf.mot"},
                                  {"insole/moticon/230927_102114.txt"},
                                  {"insole/physionet-gaitpdb/GaCo01_01.txt"},
                                  {"insole/physionet-gaitpdb/GaCo01_01.txt",
                                   0.0,
                                   {"left.heel=2,left.toe=8,right.heel=10,right.toe=16"}}};
  for (const Trial& trial : trials) {
    SCOPED_TRACE(trial.file);
    const Match match = score(trial);
    EXPECT_GE(match.found, 0.98 * match.listed);
    EXPECT_LE(match.extra, 0.02 * match.listed);
    EXPECT_LE(match.median_error_s(), 0.02);
  }
}

TEST_F(Recordings, OfMarkersAndFootAccelerometersGiveTheirContacts) {
  // The publisher lists neither the stride at the turn nor the steps that come to a stop.
  const std::vector<std::pair<double, double>> straights{{2.0, 17.0}, {17.6, 34.0}};
  const std::vector<Trial> trials{
      {"mocap/bmclab/walk1.trc", 0.0, {}, {{0.0, 2.1}}},
      {"mocap/opensim/motion_capture_run.trc", 0.23},
      {"mocap/opensim/subject01_walk1.trc"},
      {"mocap/gaitmap/mocap_sample.csv", 0.0, {"", 100.0}, straights},
      {"mocap/gaitmap/mocap_sample.csv",
       0.0,
       {"left.position=2:4,right.position=5:7", 100.0},
       straights},
      {"imu/gaitmap/imu_sample.csv", 0.0, {"", 204.8}, straights},
      {"insole/moticon/230927_102114.txt", 0.0, {"left.accel=18:20,right.accel=43:45"}}};
  for (const Trial& trial : trials) {
    SCOPED_TRACE(trial.file);
    const Match match = score(trial);
    EXPECT_GE(match.found, 0.95 * match.listed);
    EXPECT_LE(match.extra, 0.03 * match.listed);
    EXPECT_LE(match.median_error_s(), 0.03);
  }
}

TEST_F(Recordings, OfAPhoneGiveItsCount) {
  const Trial trial{"imu/oxford/user1_frontpocket_1506422223341.csv"};
  const auto listed = static_cast<double>(listed_landings(trial, Foot::kAny).size());
  const Rig rig = replay(trial);
  std::printf("%zu steps for %.0f\n", rig.contacts.size(), listed);
  EXPECT_NEAR(rig.contacts.size(), listed, 0.03 * listed);
  EXPECT_EQ(rig.slid_s, 0.0);
}

TEST_F(Recordings, WithNoListedContactsStepEvenly) {
  for (const auto& [file, gap_s] : {std::pair{"mocap/bmclab/Gait.c3d", 0.5},
                                    {"mocap/pymo/AV_8Walk_Meredith_HVHA_Rep1.bvh", 0.5},
                                    {"imu/xio/short_walk.csv", 1.17}}) {
    const std::vector<double> times_s = replay({file}).landings();
    ASSERT_GE(times_s.size(), 4U) << file;
    for (std::size_t step = 1; step < times_s.size(); ++step) {
      EXPECT_NEAR(times_s[step] - times_s[step - 1], gap_s, 0.2 * gap_s) << file;
    }
  }
}

}  // namespace
}  // namespace footfall::gait
