#include <csignal>

#include "support/rendering.h"

namespace footfall::test {
namespace {

using Files = Rendering;
using testing::HasSubstr;

TEST_F(Files, EveryBuiltInFileIsValidAndHasAVersion) {
  Words arguments{"check"};
  for (const char* folder : {"config", "soundscapes"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(project_path(folder))) {
      if (entry.path().extension() != ".toml") continue;
      arguments.push_back(entry.path());
      EXPECT_THAT(contents_of(entry.path()), HasSubstr("version = 1\n")) << entry.path();
    }
  }
  ASSERT_GT(arguments.size(), 50);
  const Outcome outcome = run(footfall(arguments));
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
}

TEST_F(Files, TheExampleConfigHoldsTheDefaults) {
  const std::string score =
      "0 /walker/1/walk 100\n0 /distractor/mode dynamic\n0 /reverb/room office";
  EXPECT_EQ(render(score, {"--config", project_path("config/defaults.toml")}).channels,
            render(score, {}).channels);
}

TEST_F(Files, AFaultIsGivenWithItsFileLineAndCause) {
  for (const auto& [text, error] : std::initializer_list<std::pair<const char*, const char*>>{
           {"[audio]\nrate = 12", "a.toml:2: rate must be a number from 8000 to 384000, not 12"},
           {"[audio]\n\nrat = 48000", "a.toml:3: unknown key rat; expected device"},
           {"[walkers]\nsurface = 'lava'", "a.toml:2: surface must be a file, or beach_sand"},
           {"[master]\ngain_db = -1,5", "write a number as 0.5"},
           {"version = 2", "a.toml:1: version 2 needs a newer Footfall"},
           {"[haptics]\nleft = 3", "a.toml:2: left names channel 3, which is already in use"},
           {"[layer.a]\nmodel = 'particles'", "a.toml:1: collisions_per_s is missing"},
           {"[source.a]\nfile = 'gone.wav'", "a.toml:2: file names"},
           {"[source.a]\nfile = 'a.toml'", "is not a sound file"},
           {"[[speaker]]\nposition = [0, 2]\n[[speaker]]\nposition = [0, 3]",
            "a.toml:4: position is in line"}}) {
    expect_error({"check", folder_.write("a.toml", text)}, error);
  }
  expect_error({"check", folder_.write("a.json", "{\n\"Decoder\": {}\n}")},
               "a decoder alone will not do");
  expect_error({"render", "-o", folder_.path("x.wav"), "--block", "0"},
               "block must be a number from 1");
}

TEST_F(Files, AFaultLateInAScoreLeavesNothingAndSparesTheOldOutput) {
  const std::string score =
      folder_.write("a.score", "0 /walker/1/walk 100\n\n5 /walker/1/surface lava\n");
  const std::string output = folder_.write("out.wav", "precious");
  expect_error({"render", score, "-o", output, "--events", folder_.path("e.csv")},
               "a.score:3: /walker/1/surface: there is no surface called \"lava\"");
  expect_error({"render", score, "-o", score}, "would be overwritten");
  EXPECT_EQ(contents_of(output), "precious");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder_.path()), {}), 2);
}

TEST_F(Files, AConfigSavedOnWindowsReadsTheSame) {
  const std::string clean = "[walkers]\nsurface = \"deep_snow\"\nmass_kg = 90.5\n";
  std::string wide = "\xFF\xFE";
  for (const char letter :
       std::string("[Walkers]\r\nSurface = \"Deep Snow\"\r\nMASS-KG = \"90,5\"\r\n")) {
    wide += {letter, '\0'};
  }
  EXPECT_EQ(
      render("0 /walker/1/left/step", {"--config", folder_.write("WIDE.TOML", wide)}).channels,
      render("0 /walker/1/left/step", {"--config", folder_.write("clean.toml", clean)}).channels);
}

TEST_F(Files, EventsListEachContact) {
  render("0.25 /walker/2/right/down 0.5\n0.75 /walker/2/right/up\n0 /distractor/mode static",
         {"--events", folder_.path("e.csv")});
  EXPECT_THAT(contents_of(folder_.path("e.csv")),
              testing::MatchesRegex("time_s,walker,foot,event[^\n]*\n0.25000,2,right,down,0.500[^"
                                    "\n]*\n0.[78][0-9]*,2,right,up[^\n]*\n"));
}

TEST_F(Files, ALongRenderShowsProgressAndEndsWellOnASignal) {
  Process process(footfall({"render", "-o", folder_.path("long.wav"), "--seconds", "80000",
                            "--soundscape", "forest", "--layout", "mono"}));
  ASSERT_TRUE(eventually([&] { return process.errors().find("of 80000 s") != std::string::npos; }));
  process.signal(SIGINT);
  EXPECT_EQ(process.wait(), 0);
  EXPECT_GT(Sound::read(folder_.path("long.wav")).level_db(), -45.0);
}

TEST_F(Files, ListShowsWhatThereIs) {
  for (const auto& [what, item] : {std::pair{"surfaces", "high_grass "},
                                   {"shoes", "barefoot "},
                                   {"soundscapes", "ski_slope "},
                                   {"sounds", "noise "},
                                   {"rooms", "hall "},
                                   {"layouts", "ring8 "},
                                   {"devices", "null "},
                                   {"parameters", "/surface/gravel/stones/filters/1/hz "}}) {
    const Outcome outcome = run(footfall({"list", what}));
    EXPECT_THAT(outcome.output, HasSubstr(item));
    EXPECT_EQ(outcome.errors, "");
  }
}

}  // namespace
}  // namespace footfall::test
