#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include <fstream>
#include <thread>

#include "analysis/marks.h"
#include "analysis/recording.h"
#include "config/layout_reader.h"
#include "config/library.h"
#include "protocol/input_error.h"
#include "protocol/score.h"
#include "protocol/score_stream.h"
#include "protocol/text_file.h"
#include "sender/formats/bvh.h"
#include "sender/input.h"
#include "sender/tables/cells.h"
#include "sender/tables/table.h"
#include "support/files.h"
#include "support/sound.h"

namespace footfall::test {
namespace {

using config::Kind;
using testing::HasSubstr;

std::string repeated(std::string_view part, std::size_t count) {
  std::string all;
  for (; count > 0; --count) all += part;
  return all;
}

class FileLimit : public testing::Test {
 protected:
  /// One byte too large. All but `head` is a hole, and takes no room on the disk.
  std::string over(std::size_t limit_mib, std::string_view name, std::string_view head) const {
    std::string file = folder_.write(name, head);
    std::filesystem::resize_file(file, (limit_mib << 20U) + 1);
    return file;
  }

  template <typename Read>
  static std::string refusal_of(Read read) {
    try {
      (void)read();
    } catch (const InputError& error) {
      return error.what();
    }
    return "accepted";
  }
  std::unique_ptr<protocol::CueSource> open(const std::string& file) {
    return sender::open_input(file, {}, warnings_);
  }
  std::string as_input(const std::string& file) {
    return refusal_of([&] { return open(file); });
  }
  std::string as_sensor_text(const std::string& text) {
    return as_input(folder_.write("walk.txt", text));
  }
  static std::string as_config(const std::string& file) {
    return refusal_of([&] { return config::Asset::read(Kind::kConfig, file).parse(); });
  }

  ScratchFolder folder_;
  sender::Warnings warnings_;
};

TEST_F(FileLimit, EveryKindOfFileHasASize) {
  for (const char* head : {"time,force\n0,1\n", "\2P", "HIERARCHY\n"}) {
    EXPECT_THAT(as_input(over(sender::kMaxInputMiB, "walk", head)), HasSubstr("limit of 2048 MiB"));
  }
  for (const char* head : {"version = 1\n", "{}"}) {
    EXPECT_THAT(as_config(over(protocol::kMaxTextFileMiB, "lab", head)),
                HasSubstr("limit of 16 MiB"));
  }
  const std::string marks = over(protocol::kMaxTextFileMiB, "marks", "0.5\n");
  EXPECT_THAT(refusal_of([&] { return analysis::read_marks(marks, 1.0); }), HasSubstr("16 MiB"));

  const config::Asset layout{.text = "kind = 'binaural'\nsofa = '" +
                                     over(config::kMaxSofaMiB, "head.sofa", "") + "'"};
  EXPECT_THAT(refusal_of([&] { return config::read_layout(layout); }), HasSubstr("512 MiB"));
}

TEST_F(FileLimit, ARecordingIsAnHourAtMost) {
  const std::string file =
      Sound{{Signal(analysis::kLongestRecordingS + 1, 0.5F)}, 1.0}.write(folder_.path("a.wav"));
  EXPECT_THAT(refusal_of([&] { return analysis::Recording::read(file); }),
              HasSubstr("limit of 3600 s"));
}

TEST_F(FileLimit, SilenceAtTheHeadOfARecordingKeepsItsLength) {
  Signal click(50'000);
  click[40'000] = 1.0F;
  const auto recording =
      analysis::Recording::read(Sound{{Signal(click.size()), click}}.write(folder_.path("a.wav")));
  ASSERT_EQ(recording.samples().size(), click.size());
  EXPECT_NEAR(recording.samples()[40'000], 1.0F, 1e-3F);
}

TEST_F(FileLimit, AFolderADeviceAndADeadPipeAreNamedForWhatTheyAre) {
  const std::string pipe = folder_.path("pipe");
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  EXPECT_THAT(as_input(pipe), HasSubstr("is a pipe with nothing in it"));
  for (const auto& [file, cause] :
       {std::pair<std::string, std::string>{folder_.path(), "is a folder"},
        {"/dev/zero", "is a device"},
        {folder_.path("absent"), "No such file"}}) {
    EXPECT_THAT(as_input(file), HasSubstr(cause));
    EXPECT_THAT(as_config(file), HasSubstr(cause));
  }
  const config::Asset layout{.text = "kind = 'binaural'\nsofa = '" + pipe + "'"};
  EXPECT_THAT(refusal_of([&] { return config::read_layout(layout); }), HasSubstr("or a pipe"));
}

TEST_F(FileLimit, APipeWithAWriterIsReadButIsNoRecipe) {
  std::filesystem::create_directory(folder_.path("shoes"));
  const std::string pipe = folder_.path("shoes/clog.toml");
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  EXPECT_THAT(config::Library({folder_.path()}).names(Kind::kShoe),
              testing::Not(testing::Contains("clog")));
  const std::jthread writer([&] { std::ofstream(pipe) << "2 /ping\n"; });
  EXPECT_EQ(open(pipe)->duration_s(), 2.0);
}

TEST_F(FileLimit, ValuesNestOnlySoDeep) {
  for (const std::size_t depth : {config::kMaxNesting + 2, 200, 100'000}) {
    for (const std::string& text :
         {repeated("a.", depth) + "a = 1", "[" + repeated("'='.", depth) + "a]",
          "b = '''''''\nc = {" + repeated(R"("\",".)", depth) + "a = 1}",
          "// A note.\n{\"a\":" + repeated("[", depth) + repeated("]", depth) + "}"}) {
      EXPECT_THAT(as_config(folder_.write("deep", text)), HasSubstr("more than 32 deep"));
    }
  }
  // toml++ has a limit of its own on brackets, and speaks first.
  EXPECT_THAT(as_config(folder_.write("deep", "a = " + repeated("[", 100'000))),
              HasSubstr("depth"));
  const std::string dots = repeated(". ", 100);
  EXPECT_EQ(as_config(folder_.write(
                "flat", fmt::format("a = '{0}' # {0}\nb = [{1}]\nc = \"\"\"\n\"{0}\"\"\"", dots,
                                    repeated("0.5, ", 100)))),
            "accepted");
}

TEST_F(FileLimit, TablesAndSkeletonsHaveOnlySoManyParts) {
  EXPECT_THAT(as_sensor_text(repeated("1,", sender::kMaxColumns + 1)), HasSubstr("4096 columns"));
  EXPECT_THAT(as_sensor_text(std::string(sender::kMaxTableRows + 1, '\n')),
              HasSubstr("20000000 rows"));
  EXPECT_THAT(as_sensor_text(repeated("1,", sender::kMaxColumns) + repeated("\n1,1", 70'000)),
              HasSubstr("250000000 cells"));
  EXPECT_THAT(as_sensor_text("HIERARCHY " + repeated("{ ", sender::kMaxJoints + 1)),
              HasSubstr("1024 joints"));
  EXPECT_THAT(as_sensor_text("foot,on_s\nleft,0\nright,3e6\n"), HasSubstr("30 days"));
  // A spreadsheet may write every one of its empty columns.
  EXPECT_EQ(as_sensor_text("time,force" + repeated(",", 16'382) + "\n0,1\n0.01,2\n"), "accepted");
}

TEST_F(FileLimit, ALongScoreIsStreamedIfItIsInOrder) {
  const std::string note = "# " + std::string(sender::kStreamedScoreMiB << 20U, '-') + "\n";
  const std::string head = protocol::score_header() + "1 /ping\n" + note;
  const auto log = open(folder_.write("day.score", head + "2 /ping\n3 /mas"));
  EXPECT_NE(dynamic_cast<protocol::ScoreStream*>(log.get()), nullptr);
  EXPECT_EQ(log->duration_s(), 2.0);
  EXPECT_THAT(warnings_,
              testing::ElementsAre(HasSubstr("day.score:5: passing over the last line")));

  EXPECT_EQ(
      open(folder_.write("mixed.score", head + "0 /ping\n"))->next().value_or(protocol::Cue{}).line,
      4);
  EXPECT_THAT(as_input(over(sender::kMaxInputMiB, "huge.score", head + "0 /ping\n")),
              HasSubstr("huge.score:4: a score of over 2048 MiB must be in order of time"));
  EXPECT_THAT(as_input(over(sender::kMaxInputMiB, "endless.score", head)),
              HasSubstr("line longer than the limit of 64 MiB"));
}

}  // namespace
}  // namespace footfall::test
