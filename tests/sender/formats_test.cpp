#include <fmt/core.h>
#include <gmock/gmock.h>

#include <bit>
#include <cmath>

#include "inputs.h"

namespace footfall::sender {
namespace {

/// A heel in millimetres with Y up, walking along x. It lifts by 200 mm in the second half of each
/// second, which the right foot starts half a second early.
std::array<double, 3> heel_mm(int frame, bool right) {
  const double time_s = frame / 100.0 + (right ? 0.5 : 0.0);
  const double swing = std::max(2.0 * std::fmod(time_s, 1.0) - 1.0, 0.0);
  return {1000 * (std::floor(time_s) + swing), 50 + 200 * std::sin(3.14159 * swing),
          right ? 100.0 : -100.0};
}

TEST(Score, IsReadAsItIs) {
  Opened score = open_bytes("# a step\r\n0.5 /walker/1/left/step 0.8\r\n");
  expect_row(score.streams["left/step"].at(0), {0.5, 0.8});
}

TEST(Mot, TakesTheVerticalForceAndTellsTheBeltsApartByTheirCentresOfPressure) {
  for (const double first_z : {0.1, -0.1}) {
    std::string text = "walk\nnRows=9999\nendheader\ntime";
    for (const char* plate : {"", "1_"}) {
      for (const char* part : {"vx", "vy", "vz", "px", "py", "pz"}) {
        text += fmt::format("\t{}ground_force_{}", plate, part);
      }
    }
    for (int row = 0; row < 300; ++row) {
      text += fmt::format("\n{}", row / 100.0);
      for (const int plate : {0, 1}) {
        const int age = (row + 50 * plate) % 100;
        text += fmt::format("\t-30\t{}\t5\t{}\t0\t{}", age < 60 ? 700 + plate : 0, -age / 100.0,
                            plate == 0 ? first_z : -first_z);
      }
    }
    Opened mot = open_bytes(text);
    // With x forward and y up, z is to the right.
    expect_row(mot.streams["right/force"].at(0), {0.0, first_z > 0.0 ? 700.0 : 701.0});
  }
}

TEST(Forces, JoinsAFootAcrossTwoPlatesAndFindsItsSide) {
  std::string text = "[Force Data]\r\nSampleRate=100.0\r\n#Sample";
  for (const int plate : {1, 2, 3}) {
    text += fmt::format("\tFX{0}\tFY{0}\tFZ{0}\tX{0}\tY{0}\tZ{0}\tMZ{0}", plate);
  }
  // Walking along x with z up: a left foot on plates 1 and 2, and then a right foot on 3.
  const std::array<std::array<int, 3>, 3> visits{{{20, 60, 100}, {35, 90, 100}, {80, 150, -100}}};
  for (int row = 0; row < 200; ++row) {
    text += fmt::format("\r\n{}", row + 1);
    for (const auto& [from, to, y] : visits) {
      text +=
          fmt::format("\t0\t0\t{}\t{}\t{}\t0\t0", row >= from && row < to ? -400 : 0, 5 * row, y);
    }
  }
  Opened forces = open_bytes(text);
  expect_row(forces.streams["left/force"].at(50), {0.5, 800});
  expect_row(forces.streams["left/force"].at(100), {1.0, 0});
  expect_row(forces.streams["right/force"].at(100), {1.0, 400});
  // A mirrored walk has the very same forces, so the sides can only be a guess.
  EXPECT_THAT(forces.warnings, testing::ElementsAre(testing::HasSubstr("left-handed")));
}

TEST(Trc, GivesTheHeelsInMetresWithZUpAndLeavesOutLostFrames) {
  std::string text =
      "PathFileType\t4\t(X/Y/Z)\tw.trc\nDataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\n"
      "100\t100\t200\t3\tmm\nFrame#\tTime\tL.Knee\t\t\tL.Heel\t\t\tRHEE\t\t\n"
      "\t\tX1\tY1\tZ1\tX2\tY2\tZ2\tX3\tY3\tZ3\n";
  for (int frame = 0; frame < 200; ++frame) {
    text += fmt::format("\n{}\t{}\t1\t500\t1", frame + 1, frame / 100.0);
    for (const bool right : {false, true}) {
      for (const double mm : heel_mm(frame, right)) {
        text += fmt::format("\t{}", frame == 90 ? 0 : mm);
      }
    }
  }
  Opened trc = open_bytes(text);
  EXPECT_EQ(trc.streams["right/position"].size(), 199U);
  expect_row(trc.streams["left/position"].at(75), {0.75, 0.5, 0.1, 0.25});
}

TEST(Bvh, TurnsItsJointsAndScalesItsLegs) {
  std::string text =
      "HIERARCHY\nROOT Hips\n{\nOFFSET 0 0 0\nCHANNELS 3 Xposition Yposition Zposition\n";
  for (const auto& [side, x] : {std::pair{"Left", 4}, {"Right", -4}}) {
    text += fmt::format(
        "JOINT {0}UpLeg\n{{\nOFFSET {1} 0 0\nCHANNELS 2 Yrotation Xrotation\nJOINT {0}Foot\n{{\n"
        "OFFSET 0 -36 0\nCHANNELS 0\nEnd Site\n{{\nOFFSET 0 0 5\n}}\n}}\n}}\n",
        side, x);
  }
  text += "}\nMOTION\nFrames: 7\nFrame Time: 0.02\n";
  for (int frame = 0; frame < 100; ++frame) {
    text += fmt::format("0 38 {} 90 {} 0 {}\n", frame / 10.0, frame % 10 == 1 ? 60 : 0,
                        frame % 10 == 6 ? 60 : 0);
  }
  Opened bvh = open_bytes(text);
  // 36 units are 0.9 m. The leg swings back by 60°, and that plane is turned by 90°.
  const double across = 4 - 36 * std::sqrt(0.75);
  expect_row(bvh.streams["left/position"].at(1), {0.02, 0.025 * across, -0.0025, 0.5}, 1e-4);
  EXPECT_THAT(error_of([&] { open_bytes(text + "0 38 x"); }),
              testing::HasSubstr("walk.txt:138: expected a number"));
}

/// Writes a C3D file of two heels and a force plate, as each of the three processors would.
class C3dWriter {
 public:
  C3dWriter(int processor, bool floats, std::string_view labels) : processor_(processor) {
    bytes = "\2P";
    for (const int value : {2, 12, 1, 200, 0}) word(value);
    real(floats ? -0.1F : 0.1F);
    word(3);
    word(2);
    real(100.0F);
    bytes.resize(512);
    bytes.append({1, 'P', 1, static_cast<char>(processor)});
    parameter(1, "POINT", "LABELS", {-1, 2, 4, 2}, [&] { bytes += labels; });
    parameter(2, "ANALOG", "GEN_SCALE", {4, 0}, [&] { real(2.0F); });
    parameter(3, "FORCE_PLATFORM", "TYPE", {2, 0}, [&] { word(2); });
    parameter(3, "FORCE_PLATFORM", "CHANNEL", {2, 1, 6}, [&] {
      for (int channel = 1; channel <= 6; ++channel) word(channel);
    });
    bytes.resize(1024);
    const auto number = [&](double value, double unit) {
      floats ? real(static_cast<float>(value)) : word(static_cast<int>(std::lround(value / unit)));
    };
    for (int frame = 0; frame < 200; ++frame) {
      for (const bool right : {false, true}) {
        for (const double mm : heel_mm(frame, right)) number(mm, 0.1);
        number(frame == 90 ? -1 : 0, 1.0);
      }
      for (int value = 0; value < 12; ++value) number(value % 6 == 2 && frame > 99 ? -350 : 0, 1.0);
    }
  }

  std::string bytes;

 private:
  void word(unsigned value) {
    const auto low = static_cast<char>(value);
    const auto high = static_cast<char>(value >> 8U);
    bytes += processor_ == 86 ? std::string{high, low} : std::string{low, high};
  }
  void real(float value) {
    const auto bits = std::bit_cast<unsigned>(processor_ == 85 ? 4 * value : value);
    word(processor_ == 84 ? bits : bits >> 16U);
    word(processor_ == 84 ? bits >> 16U : bits);
  }
  void entry(int id, std::string_view name, const std::string& body) {
    bytes.append({static_cast<char>(name.size()), static_cast<char>(id)}).append(name);
    word(body.size() + 3);
    bytes += body + '\0';
  }
  void parameter(int id, std::string_view group, std::string_view name,
                 std::initializer_list<char> shape, const std::function<void()>& write) {
    const std::string before = std::exchange(bytes, shape);
    write();
    const std::string body = std::exchange(bytes, before);
    entry(-id, group, "");
    entry(id, name, body);
  }

  int processor_;
};

TEST(C3d, IsTheSameInEveryNumberFormat) {
  for (const int processor : {84, 85, 86}) {
    for (const bool floats : {false, true}) {
      SCOPED_TRACE(testing::Message() << processor << floats);
      Opened markers = open_bytes(C3dWriter(processor, floats, "LHEERHEE").bytes);
      EXPECT_EQ(markers.streams["right/position"].size(), 199U);
      expect_row(markers.streams["left/position"].at(75), {0.75, 0.5, 0.1, 0.25}, 1e-4);

      Opened plate = open_bytes(C3dWriter(processor, floats, "HEADNECK").bytes);
      expect_row(plate.streams["any/force"].at(301), {1.505, 700});
    }
  }
}

TEST(C3d, IsRefusedWhenCutShort) {
  const std::string whole = C3dWriter(84, true, "LHEERHEE").bytes;
  for (std::size_t size = 30; size < whole.size(); size += size < 1100 ? 37 : 4001) {
    EXPECT_THAT(error_of([&] { open_bytes(whole.substr(0, size)); }), testing::HasSubstr("C3D"));
  }
}

TEST(PublishedFiles, AllOpenAndOnlyThoseWithNoClockNeedAFlag) {
  const std::filesystem::path root = test::recordings_path("sensors");
  if (!exists(root)) GTEST_SKIP() << "no recordings";
  int opened = 0;
  for (const std::filesystem::path& file : std::filesystem::recursive_directory_iterator(root)) {
    if (is_directory(file) || file.extension() == ".json" || file.stem() == "manifest") continue;
    InputOptions options;
    if (file.filename().string().ends_with("_sample.csv")) {
      EXPECT_THAT(error_of([&] { return Opened(file); }), testing::HasSubstr("--input-rate"));
      options.rate_hz = 204.8;
    }
    const Opened input(file, options);
    EXPECT_FALSE(input.streams.empty()) << file;
    EXPECT_TRUE(input.duration_s > 1.5 && input.duration_s < 200.0) << file;
    ++opened;
  }
  EXPECT_GE(opened, 28);
}

}  // namespace
}  // namespace footfall::sender
